/** A scheme as a whole: its top topics, its releases and their files. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.scheme;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
