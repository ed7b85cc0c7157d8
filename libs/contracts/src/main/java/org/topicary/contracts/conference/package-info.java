/** Conferences as linked data: their papers, people and organisations, and how they come to be published. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.conference;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
