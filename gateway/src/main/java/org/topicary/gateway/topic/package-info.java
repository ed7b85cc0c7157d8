/** A topic's page in its three views, and what its graph asks for. */
@NullMarked
package org.topicary.gateway.topic;

import org.jspecify.annotations.NullMarked;
