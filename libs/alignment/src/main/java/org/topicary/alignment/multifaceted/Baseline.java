package org.topicary.alignment.multifaceted;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.alignment.candidate.Candidate;
import org.topicary.alignment.candidate.Comparison;
import org.topicary.alignment.candidate.Gate;
import org.topicary.alignment.candidate.Overlap;
import org.topicary.alignment.candidate.Overlaps;
import org.topicary.alignment.candidate.Side;
import org.topicary.alignment.candidate.Weights;

/** Compares classes by one index of the individuals that they share. */
public final class Baseline implements Comparison {
    private final Side target;
    private final Overlaps overlaps;
    private final ToDoubleFunction<Overlap> index;

    public Baseline(Side source, Side target, ToDoubleFunction<Overlap> index) {
        this.target = target;
        this.overlaps = new Overlaps(source, target);
        this.index = index;
        if (!overlaps.exist()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "This method compares individuals, so it needs a table of them for each scheme, with some in both.");
        }
    }

    @Override
    public Weights weights() {
        return new Weights(Map.of(Facet.INDIVIDUALS, 1.0));
    }

    /** Any overlap will do. The paper's 0.01 would rule out every association strength of classes of some size. */
    @Override
    public Gate gate(Cardinality cardinality, Weights used) {
        return Gate.of(used, 0);
    }

    @Override
    public List<Candidate> candidates(int source, int count, Set<Integer> required) {
        Map<Integer, Overlap> shared = overlaps.of(source);
        Function<Integer, Candidate> candidate = other -> new Candidate(
                other,
                Map.of(Facet.INDIVIDUALS, shared.containsKey(other) ? index.applyAsDouble(shared.get(other)) : 0));
        Stream<Integer> best = weights()
                .best(
                        shared.keySet().stream()
                                .filter(target::inUse)
                                .map(candidate)
                                .toList(),
                        count)
                .map(Candidate::target);
        return Stream.concat(best, required.stream()).distinct().map(candidate).toList();
    }
}
