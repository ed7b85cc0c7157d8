/** Mappings between schemes, and links to outside knowledge bases. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
