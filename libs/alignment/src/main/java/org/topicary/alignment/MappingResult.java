package org.topicary.alignment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.ScoredLink;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.MappingEvaluation;
import org.topicary.contracts.mapping.MatchRelation;

/** What a run has found. */
public record MappingResult(
        List<Link> links,
        Cardinality cardinality,
        FacetWeights weights,
        @Nullable MappingEvaluation evaluation) {
    /**
     * One of a class's best candidates, or one that an editor has judged.
     *
     * @param scored absent for the answer that there is no counterpart
     * @param rank absent for that answer too, and for a rejected link
     */
    public record Link(
            int source,
            @Nullable ScoredLink scored,
            @Nullable Integer rank,
            MatchRelation relation,
            boolean asserted) {}
}
