package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;

/**
 * Something that one person has said.
 *
 * @param summary what it is about, in words
 * @param subject of a rating
 * @param proposal the id of the proposal that a suggestion or a remark belongs to
 * @param status of that proposal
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
        Instant createdAt,
        Instant updatedAt) {}
