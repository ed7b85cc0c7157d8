package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** Proposals, the best supported first. */
public record ProposalPage(
        List<Proposal> proposals, int totalCount, @Nullable String next) {}
