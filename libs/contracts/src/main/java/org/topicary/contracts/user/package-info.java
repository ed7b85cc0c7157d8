/** Who the caller is, and how to sign in. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.user;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
