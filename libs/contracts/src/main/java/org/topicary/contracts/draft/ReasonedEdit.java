package org.topicary.contracts.draft;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.change.Edit;

public record ReasonedEdit(Edit edit, @Nullable String reason) {}
