package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** Contributions, the newest first. */
public record ContributionPage(
        List<Contribution> contributions,
        int totalCount,
        @Nullable String next) implements Paged<Contribution> {
    @Override
    public List<Contribution> items() {
        return contributions;
    }
}
