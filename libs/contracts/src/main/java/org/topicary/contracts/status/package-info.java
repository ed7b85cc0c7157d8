/** What the running system says of itself. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.status;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
