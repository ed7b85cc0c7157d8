package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/**
 * What to change in a contribution. What is left out stays, and an empty text removes a comment.
 *
 * @param suggestion what a suggestion is to suggest instead
 */
public record ContributionEdit(
        @Nullable String text,
        @Nullable Verdict verdict,
        @Nullable NewSuggestion suggestion) {}
