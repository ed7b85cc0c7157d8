package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;

/**
 * A topic's accepted counterpart in another scheme.
 *
 * @param relation what the counterpart is to the topic
 */
public record TopicMatch(
        String scheme,
        String iri,
        String id,
        String label,
        MatchRelation relation,
        @Nullable String stale) {}
