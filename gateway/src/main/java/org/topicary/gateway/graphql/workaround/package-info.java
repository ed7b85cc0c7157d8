/** The only code that reaches into the internals of Quarkus and SmallRye GraphQL, where they have no hook.
 * {@code WorkaroundsIT} fails when an upgrade breaks it. */
@NullMarked
package org.topicary.gateway.graphql.workaround;

import org.jspecify.annotations.NullMarked;
