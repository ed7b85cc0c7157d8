package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/**
 * The current ratings of one subject.
 *
 * @param mine the caller's own
 */
public record Tally(
        RatedSubject subject,
        int correct,
        int incorrect,
        int complicated,
        @Nullable Verdict mine) {}
