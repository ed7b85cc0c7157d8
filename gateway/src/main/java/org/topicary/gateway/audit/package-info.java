/** The audit's findings, and their fixes. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.audit;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
