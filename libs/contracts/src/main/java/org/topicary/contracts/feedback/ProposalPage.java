package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** Proposals, the best supported first. */
public record ProposalPage(
        List<Proposal> proposals, int totalCount, @Nullable String next) implements Paged<Proposal> {
    @Override
    public List<Proposal> items() {
        return proposals;
    }
}
