/** What the features' GraphQL classes share: the caller, the common types, and the batched loading of topics. */
@NullMarked
package org.topicary.gateway.graphql;

import org.jspecify.annotations.NullMarked;
