package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A track, session, talk or break.
 *
 * @param parents the ids of the events that it is a part of, apart from the conference itself
 */
public record ConferenceEvent(
        String id,
        String iri,
        EventKind kind,
        String title,
        @Nullable String description,
        @Nullable String start,
        @Nullable String end,
        @Nullable String location,
        List<String> parents,
        List<PaperName> papers) {}
