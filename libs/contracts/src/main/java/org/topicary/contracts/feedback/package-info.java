/** People's contributions, and the review queue. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
