package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;

/**
 * The result of a mapping's job.
 *
 * @param weights those that were used, which add up to 1
 * @param notes what was assumed, left out or learnt
 */
public record MappingRun(
        String sourceVersion,
        String targetVersion,
        MappingOptions options,
        Cardinality cardinality,
        List<FacetValue> weights,
        List<String> notes,
        @Nullable MappingEvaluation evaluation,
        Instant finishedAt) {}
