package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** Contributions, the newest first. */
public record ContributionPage(
        List<Contribution> contributions,
        int totalCount,
        @Nullable String next) {}
