/** Jobs, dead letters, and the status of all services. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.operations;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
