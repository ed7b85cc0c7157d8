/** Stored sets of papers, and what their topics show. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.collection;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
