package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ProposalSource;

/**
 * One suggested change, with all who suggest it.
 *
 * @param change as it was first proposed
 * @param summary the amendment in words or, if there is none, the change
 * @param score its support, each supporter weighed by their record
 * @param amendment what an editor accepted in its place. It stays if that is taken back, and is what accepting then applies
 * @param outcome why it is in conflict or was undone, or the version that has it
 * @param revision grows with each decision on it, and each answer of the draft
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
        Instant createdAt,
        int revision) {
    /** What accepting it applies. */
    public Change standingChange() {
        return amendment == null ? change : amendment;
    }

    /** A person with their comment, or a machine with its evidence. */
    public record Support(
            ProposalSource source, String name, @Nullable String evidence, double weight) {}
}
