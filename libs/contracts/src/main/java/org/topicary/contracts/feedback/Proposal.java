package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ProposalSource;

/**
 * One suggested change, with all who suggest it.
 *
 * @param score its support, each supporter weighed by their record
 * @param amendment what the editor accepted in its place
 * @param outcome why it is in conflict or was undone, or the version that has it
 */
public record Proposal(
        String id,
        String scheme,
        Change change,
        String summary,
        ProposalStatus status,
        double score,
        List<Support> support,
        List<Contribution> discussion,
        @Nullable Change amendment,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String reason,
        @Nullable String outcome,
        Instant createdAt) {
    /** A person with their comment, or a machine with its evidence. */
    public record Support(
            ProposalSource source, String name, @Nullable String evidence, double weight) {}
}
