/** The GraphQL API. It holds no logic of its own: each field is a question to a service. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.graphql;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
