package org.topicary.alignment.hybrid;

import static java.util.Comparator.comparingDouble;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.Facet;
import org.topicary.language.embedding.Embeddings;
import org.topicary.alignment.candidate.Candidate;
import org.topicary.alignment.candidate.Comparison;
import org.topicary.alignment.candidate.Gate;
import org.topicary.alignment.candidate.Overlap;
import org.topicary.alignment.candidate.Overlaps;
import org.topicary.alignment.candidate.Progress;
import org.topicary.alignment.candidate.Side;
import org.topicary.alignment.candidate.Weights;

/**
 * Scores a few dozen candidates for each class, which come from indexes of words, vectors and individuals. So its cost
 * follows the sum of the two sizes, and not their product. docs/mapping.md says on what data the weights were chosen.
 */
public final class DefaultMethod implements Comparison {
    private static final Weights WEIGHTS = new Weights(Map.of(
            Facet.WORDING,
            0.08,
            Facet.MEANING,
            0.06,
            Facet.CONTEXT,
            0.41,
            Facet.NEIGHBOURHOOD,
            0.07,
            Facet.LEVEL,
            0.14,
            Facet.INDIVIDUALS,
            0.24));
    /** Context tells which target is the best. Whether the best is the same thing, its labels or its individuals tell. */
    private static final Gate SAME = Gate.of(
            new Weights(Map.of(Facet.WORDING, 0.4, Facet.MEANING, 0.4, Facet.CONTEXT, 0.1, Facet.NEIGHBOURHOOD, 0.1)),
            0.74);

    private static final Gate SAME_INDIVIDUALS = Gate.of(new Weights(Map.of(Facet.INDIVIDUALS, 1.0)), 0.4);
    private static final Gate BELONGS = Gate.of(new Weights(Map.of(Facet.CONTEXT, 0.7, Facet.INDIVIDUALS, 0.3)), 0.35);
    /** Added to a target's individuals, so that sharing the only one that it has is no proof. */
    private static final double DOUBT = 5;

    private final Side source;
    private final Side target;
    private final Wording wording;
    private final Meanings meanings;
    private final Overlaps overlaps;
    private final boolean hierarchical;
    private final Weights weights;
    private final List<Weights> singleFacets;

    /** Gives the vectors of one side's labels, from a cache where it can. */
    public interface Vectors {
        Embeddings of(Side side, List<String> labels);
    }

    public DefaultMethod(Side source, Side target, Vectors vectors, Progress progress) {
        this.source = source;
        this.target = target;
        List<List<String>> sourceLabels =
                source.snapshot().topics().stream().map(Labels::of).toList();
        List<List<String>> targetLabels =
                target.snapshot().topics().stream().map(Labels::of).toList();
        this.wording = new Wording(sourceLabels, targetLabels, progress);
        this.meanings = new Meanings(source, sourceLabels, target, targetLabels, vectors);
        // An individual that only one side has classed says nothing about where the other would put it.
        this.overlaps = new Overlaps(source.sharing(target), target.sharing(source));
        this.hierarchical = source.snapshot().parents().count()
                        + target.snapshot().parents().count()
                > 0;
        Weights structural =
                hierarchical ? WEIGHTS : WEIGHTS.without(Facet.NEIGHBOURHOOD).without(Facet.LEVEL);
        this.weights = overlaps.exist() ? structural : structural.without(Facet.INDIVIDUALS);
        this.singleFacets = weights.singleFacets();
    }

    @Override
    public Weights weights() {
        return weights;
    }

    @Override
    public Gate gate(Cardinality cardinality, Weights used) {
        return cardinality == Cardinality.ONE_TO_ONE ? SAME.or(SAME_INDIVIDUALS) : BELONGS;
    }

    @Override
    public List<Candidate> candidates(int from, int count, Set<Integer> required) {
        Map<Integer, Overlap> shared = overlaps.of(from);
        Stream<Integer> sharing = shared.entrySet().stream()
                .sorted(comparingDouble(each -> -individuals(each.getValue())))
                .limit(count)
                .map(Map.Entry::getKey);
        Stream<Integer> found = Stream.of(
                        meanings.candidates(from, 2 * count), wording.candidates(from, count), sharing)
                .flatMap(each -> each)
                .filter(target::inUse);
        IntToDoubleFunction neighbourhood = meanings.neighbourhood(from);
        List<Candidate> all = Stream.concat(required.stream(), found)
                .distinct()
                .map(to -> candidate(from, to, shared, neighbourhood))
                .toList();
        return Stream.of(
                        weights.best(all, count),
                        singleFacets.stream().flatMap(facet -> facet.best(all, 1)),
                        all.stream().limit(required.size()))
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    private Candidate candidate(int from, int to, Map<Integer, Overlap> shared, IntToDoubleFunction neighbourhood) {
        var facets = new EnumMap<Facet, Double>(Facet.class);
        facets.put(Facet.WORDING, wording.similarity(from, to));
        facets.put(Facet.MEANING, meanings.meaning(from, to));
        facets.put(Facet.CONTEXT, meanings.context(from, to));
        if (hierarchical) {
            facets.put(Facet.NEIGHBOURHOOD, neighbourhood.applyAsDouble(to));
            facets.put(Facet.LEVEL, 1 - Math.abs(source.level(from) - target.level(to)));
        }
        if (!shared.isEmpty()) {
            facets.put(Facet.INDIVIDUALS, shared.containsKey(to) ? individuals(shared.get(to)) : 0);
        }
        return new Candidate(to, facets);
    }

    /** The cosine alone favours a large target, and the share of the target that the source covers a small one. */
    private static double individuals(Overlap overlap) {
        return (overlap.cosine() + overlap.shared() / (overlap.other() + DOUBT)) / 2;
    }
}
