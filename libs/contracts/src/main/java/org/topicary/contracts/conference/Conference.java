package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;

/**
 * A published conference.
 *
 * @param series the id that its editions share
 * @param start a day, or a day and a time, as the source gave it
 * @param graph its named graph in SPARQL
 * @param scheme what its papers are tagged with
 * @param ready whether its papers' topics have come back, and every replica has had the time to take it up
 * @param personCount with records that are merged as one, like the organisations
 * @param publication the id of its latest publication
 */
public record Conference(
        String name,
        String iri,
        String title,
        String series,
        @Nullable Integer year,
        @Nullable String start,
        @Nullable String end,
        @Nullable String location,
        @Nullable String homepage,
        String graph,
        @Nullable String scheme,
        boolean ready,
        int paperCount,
        int personCount,
        int organisationCount,
        int eventCount,
        Instant publishedAt,
        String publication) {}
