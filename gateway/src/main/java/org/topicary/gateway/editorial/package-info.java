/** The review queue, the draft, and releasing it. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.editorial;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
