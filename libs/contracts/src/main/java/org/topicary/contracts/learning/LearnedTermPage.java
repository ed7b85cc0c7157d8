package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

public record LearnedTermPage(
        List<LearnedTerm> terms, int totalCount, @Nullable String next) {}
