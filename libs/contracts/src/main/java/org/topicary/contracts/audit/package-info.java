/** What the audit finds in a release. */
@DefaultNonNull
@NullMarked
package org.topicary.contracts.audit;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
