/** Releases of schemes, and their topics. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
