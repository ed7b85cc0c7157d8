/** Mappings between schemes: running, reviewing and viewing them. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.mapping;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
