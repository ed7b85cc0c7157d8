/** Topics: search, the hierarchy, a topic's page and its graph. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.topic;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
