/** What the features' GraphQL classes share: the caller, the common types, and the batched loading of topics. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.graphql;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
