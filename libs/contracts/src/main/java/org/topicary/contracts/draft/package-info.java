/** A scheme's draft, and releasing it. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.draft;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
