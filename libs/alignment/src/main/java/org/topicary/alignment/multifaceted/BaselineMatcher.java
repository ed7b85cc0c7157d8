package org.topicary.alignment.multifaceted;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.topicary.alignment.candidate.CandidateLink;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.InstanceOverlaps;
import org.topicary.alignment.candidate.LinkThreshold;
import org.topicary.alignment.candidate.MappedScheme;
import org.topicary.alignment.candidate.SchemeMatcher;
import org.topicary.alignment.candidate.SetOverlap;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.problem.ProblemCode;

/** Compares classes by one index of the individuals that they share. */
public final class BaselineMatcher implements SchemeMatcher {
    private final MappedScheme target;
    private final InstanceOverlaps overlaps;
    private final ToDoubleFunction<SetOverlap> index;

    public BaselineMatcher(MappedScheme source, MappedScheme target, ToDoubleFunction<SetOverlap> index) {
        this.target = target;
        this.overlaps = new InstanceOverlaps(source, target);
        this.index = index;
        if (!overlaps.exist()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "This method compares individuals, so it needs a table of them for each scheme, with some in both.");
        }
    }

    @Override
    public FacetWeights weights() {
        return new FacetWeights(Map.of(Facet.INDIVIDUALS, 1.0));
    }

    /** Any overlap will do. The paper's 0.01 would rule out every association strength of classes of some size. */
    @Override
    public LinkThreshold gate(Cardinality cardinality, FacetWeights used) {
        return LinkThreshold.of(used, 0);
    }

    @Override
    public List<CandidateLink> candidates(int source, int count, Set<Integer> required) {
        Map<Integer, SetOverlap> shared = overlaps.of(source);
        Function<Integer, CandidateLink> candidate = other -> new CandidateLink(
                other,
                Map.of(Facet.INDIVIDUALS, shared.containsKey(other) ? index.applyAsDouble(shared.get(other)) : 0));
        Stream<Integer> best = weights()
                .best(
                        shared.keySet().stream()
                                .filter(target::inUse)
                                .map(candidate)
                                .toList(),
                        count)
                .map(CandidateLink::target);
        return Stream.concat(best, required.stream()).distinct().map(candidate).toList();
    }
}
