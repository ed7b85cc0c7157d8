/** Collections: their papers, reports, recommendations and trends, and the schemes that are learned from them. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.collection;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
