package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;

/**
 * A class of one scheme, and its counterpart in another.
 *
 * @param id the same in every run
 * @param target absent where the answer is that there is no counterpart
 * @param score the weighted mean of the facets; absent until a run has compared the two
 * @param rank its place among the source's links in the last run, from 1
 * @param stale what a later release has done to either class
 */
public record MappingLink(
        String id,
        LinkEnd source,
        @Nullable LinkEnd target,
        MatchRelation relation,
        LinkStatus status,
        @Nullable Double score,
        @Nullable Integer rank,
        List<FacetValue> facets,
        @Nullable Instant decidedAt,
        @Nullable String stale) {}
