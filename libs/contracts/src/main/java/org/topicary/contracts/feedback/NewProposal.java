package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.change.Edit;

/** Any change, proposed by a person. */
public record NewProposal(Edit edit, @Nullable String comment) {}
