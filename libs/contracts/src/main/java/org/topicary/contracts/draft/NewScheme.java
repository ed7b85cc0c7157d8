package org.topicary.contracts.draft;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** A scheme that is to begin as a draft, with the edits that the draft is to hold. */
public record NewScheme(@Nullable String title, List<ReasonedEdit> edits) {}
