package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/**
 * The current ratings of one subject.
 *
 * @param mine the caller's own
 * @param myComment what the caller said with it
 * @param myRevision of the caller's rating, or 0 if there is none
 */
public record Tally(
        RatedSubject subject,
        int correct,
        int incorrect,
        int complicated,
        @Nullable Verdict mine,
        @Nullable String myComment,
        int myRevision) {}
