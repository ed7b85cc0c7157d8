/** One change to a scheme, and the events by which it travels from a proposal to the draft. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.change;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
