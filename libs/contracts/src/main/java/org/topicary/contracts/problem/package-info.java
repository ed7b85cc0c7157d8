/** The one family of failures that callers see. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.problem;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
