package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

public record DroppedTermPage(
        List<DroppedTerm> terms, int totalCount, @Nullable String next) {}
