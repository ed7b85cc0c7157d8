/** Tagging one paper, with its evidence, or a batch. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.tagging;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
