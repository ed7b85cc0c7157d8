package org.topicary.api.ontology;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.QueryRecord;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.ConferenceOptions;

/** {@link ConferenceOptions} as query parameters. */
@QueryRecord
public record ConferenceQuery(
        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable String title,
        @RestQuery @Nullable String series,
        @RestQuery @Nullable String start,
        @RestQuery @Nullable String end,
        @RestQuery List<String> accept) {
    public static ConferenceQuery of(@Nullable ConferenceOptions options) {
        return Json.MAPPER.convertValue(requireNonNullElse(options, ConferenceOptions.NONE), ConferenceQuery.class);
    }
}
