package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.change.Change;

/**
 * Something that one person has said.
 *
 * @param summary what it is about, in words
 * @param subject of a rating
 * @param proposal the id of the proposal that a suggestion or a remark belongs to
 * @param status of that proposal
 * @param amendment what an editor has put in the place of that proposal, and what the status is then about
 * @param revision grows whenever its author changes it
 * @param notes what was assumed of a suggestion
 */
public record Contribution(
        String id,
        ContributionKind kind,
        String scheme,
        String author,
        String summary,
        @Nullable String text,
        @Nullable RatedSubject subject,
        @Nullable Verdict verdict,
        @Nullable String proposal,
        @Nullable ProposalStatus status,
        @Nullable Change amendment,
        int revision,
        List<String> notes,
        Instant createdAt,
        Instant updatedAt) {}
