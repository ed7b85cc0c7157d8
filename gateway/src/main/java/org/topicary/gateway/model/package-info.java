/** Training models, and each model's figures. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.model;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
