/** Papers, and the topics found in them. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.classification;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
