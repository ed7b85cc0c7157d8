/** What travels over Kafka. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.event;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
