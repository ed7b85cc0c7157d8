/** Topics: search, the hierarchy, a topic's page and its graph. */
@NullMarked
package org.topicary.gateway.topic;

import org.jspecify.annotations.NullMarked;
