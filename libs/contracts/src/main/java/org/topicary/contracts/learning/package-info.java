/** Schemes that are learned from collections. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.learning;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
