package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * What an export does not say itself.
 *
 * @param start a day, as 2026-05-31
 * @param accept further decisions that count as acceptance, or "all" for a table that has no decisions
 */
public record ConferenceOptions(
        @Nullable String scheme,
        @Nullable String title,
        @Nullable String series,
        @Nullable String start,
        @Nullable String end,
        @Nullable List<String> accept) {
    public static final ConferenceOptions NONE = new ConferenceOptions(null, null, null, null, null, null);
}
