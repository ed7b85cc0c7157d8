package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.Constants;

/**
 * A class of one scheme, and its counterpart in another.
 *
 * @param id the same in every run
 * @param target absent where the answer is that there is no counterpart
 * @param score the weighted mean of the facets; absent until a run has compared the two
 * @param rank its place among the source's links in the last run, from 1
 * @param stale what a later release has done to either class
 * @param replaced in the answer to a decision: the other relation that was accepted until then, or none if the class was
 *     accepted to have no counterpart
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
        @Nullable String stale,
        @Nullable MatchRelation replaced) {
    /** The {@link #standing} of a link that the mapping does not have. */
    public static final String ABSENT = "absent";

    public MappingLink(
            String id,
            LinkEnd source,
            @Nullable LinkEnd target,
            MatchRelation relation,
            LinkStatus status,
            @Nullable Double score,
            @Nullable Integer rank,
            List<FacetValue> facets,
            @Nullable Instant decidedAt,
            @Nullable String stale) {
        this(id, source, target, relation, status, score, rank, facets, decidedAt, stale, null);
    }

    /** Such as "accepted-close". A decision may name the one that its editor saw. */
    public String standing() {
        return Constants.slug(status) + "-" + Constants.slug(relation);
    }

    public MappingLink replacing(@Nullable MatchRelation earlier) {
        return new MappingLink(id, source, target, relation, status, score, rank, facets, decidedAt, stale, earlier);
    }
}
