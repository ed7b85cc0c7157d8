/** Comments, ratings and suggestions, and a person's own contributions. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.feedback;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
