/** Long work, which a caller starts and then follows. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.job;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
