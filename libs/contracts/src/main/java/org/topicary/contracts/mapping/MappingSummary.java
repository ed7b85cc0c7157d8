package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;

/**
 * The links from one scheme to another, counted.
 *
 * @param unmatched the classes for which the answer, proposed or accepted, is that they have no counterpart
 * @param stale the links, candidates aside, that a release has affected
 */
public record MappingSummary(
        String source,
        String target,
        int proposed,
        int accepted,
        int rejected,
        int unmatched,
        int stale,
        @Nullable MappingRun lastRun) {}
