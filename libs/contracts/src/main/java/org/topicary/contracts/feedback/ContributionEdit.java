package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/**
 * What to change in a contribution. What is left out stays, and an empty text removes a comment.
 *
 * @param suggestion what a suggestion is to suggest instead
 * @param revision given, the edit is refused if the contribution has changed since
 */
public record ContributionEdit(
        @Nullable String text,
        @Nullable Verdict verdict,
        @Nullable NewSuggestion suggestion,
        @Nullable Integer revision) {
    public ContributionEdit(@Nullable String text, @Nullable Verdict verdict, @Nullable NewSuggestion suggestion) {
        this(text, verdict, suggestion, null);
    }
}
