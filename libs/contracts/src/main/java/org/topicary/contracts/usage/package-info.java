/** How much a scheme is used. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.usage;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
