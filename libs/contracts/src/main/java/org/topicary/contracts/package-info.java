/** The records that programs exchange. A field that has been released is never removed or renamed. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
