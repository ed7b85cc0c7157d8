package org.topicary.alignment.hybrid;

import static java.util.Comparator.comparingDouble;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.topicary.alignment.candidate.CandidateLink;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.InstanceOverlaps;
import org.topicary.alignment.candidate.LinkThreshold;
import org.topicary.alignment.candidate.MappedScheme;
import org.topicary.alignment.candidate.MappingProgress;
import org.topicary.alignment.candidate.SchemeMatcher;
import org.topicary.alignment.candidate.SetOverlap;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.Facet;
import org.topicary.language.embedding.Embeddings;

/**
 * Scores a few dozen candidates for each class, which come from indexes of words, vectors and individuals. So its cost
 * follows the sum of the two sizes, and not their product. docs/mapping.md says on what data the weights were chosen.
 */
public final class HybridMatcher implements SchemeMatcher {
    private static final FacetWeights WEIGHTS = new FacetWeights(Map.of(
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
    private static final LinkThreshold SAME = LinkThreshold.of(
            new FacetWeights(
                    Map.of(Facet.WORDING, 0.4, Facet.MEANING, 0.4, Facet.CONTEXT, 0.1, Facet.NEIGHBOURHOOD, 0.1)),
            0.74);

    private static final LinkThreshold SAME_INDIVIDUALS =
            LinkThreshold.of(new FacetWeights(Map.of(Facet.INDIVIDUALS, 1.0)), 0.4);
    private static final LinkThreshold BELONGS =
            LinkThreshold.of(new FacetWeights(Map.of(Facet.CONTEXT, 0.7, Facet.INDIVIDUALS, 0.3)), 0.35);
    /** Additive smoothing of a target's individuals, so that sharing the only one that it has is no proof. */
    private static final double DOUBT = 5;

    private final MappedScheme source;
    private final MappedScheme target;
    private final LexicalSimilarity wording;
    private final EmbeddingSimilarity meanings;
    private final InstanceOverlaps overlaps;
    private final boolean hierarchical;
    private final FacetWeights weights;
    private final List<FacetWeights> singleFacets;

    /** Gives the vectors of one side's labels, from a cache where it can. */
    public interface Vectors {
        Embeddings of(MappedScheme side, List<String> labels);
    }

    public HybridMatcher(MappedScheme source, MappedScheme target, Vectors vectors, MappingProgress progress) {
        this.source = source;
        this.target = target;
        List<List<String>> sourceLabels =
                source.snapshot().topics().stream().map(ClassLabels::of).toList();
        List<List<String>> targetLabels =
                target.snapshot().topics().stream().map(ClassLabels::of).toList();
        this.wording = new LexicalSimilarity(sourceLabels, targetLabels, progress);
        this.meanings = new EmbeddingSimilarity(source, sourceLabels, target, targetLabels, vectors);
        // An individual that only one side has classed says nothing about where the other would put it.
        this.overlaps = new InstanceOverlaps(source.sharing(target), target.sharing(source));
        this.hierarchical = source.snapshot().parents().count()
                        + target.snapshot().parents().count()
                > 0;
        FacetWeights structural =
                hierarchical ? WEIGHTS : WEIGHTS.without(Facet.NEIGHBOURHOOD).without(Facet.LEVEL);
        this.weights = overlaps.exist() ? structural : structural.without(Facet.INDIVIDUALS);
        this.singleFacets = weights.singleFacets();
    }

    @Override
    public FacetWeights weights() {
        return weights;
    }

    @Override
    public LinkThreshold gate(Cardinality cardinality, FacetWeights used) {
        return cardinality == Cardinality.ONE_TO_ONE ? SAME.or(SAME_INDIVIDUALS) : BELONGS;
    }

    @Override
    public List<CandidateLink> candidates(int from, int count, Set<Integer> required) {
        Map<Integer, SetOverlap> shared = overlaps.of(from);
        Stream<Integer> sharing = shared.entrySet().stream()
                .sorted(comparingDouble(each -> -individuals(each.getValue())))
                .limit(count)
                .map(Map.Entry::getKey);
        Stream<Integer> found = Stream.of(
                        meanings.candidates(from, 2 * count), wording.candidates(from, count), sharing)
                .flatMap(each -> each)
                .filter(target::inUse);
        IntToDoubleFunction neighbourhood = meanings.neighbourhood(from);
        List<CandidateLink> all = Stream.concat(required.stream(), found)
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

    private CandidateLink candidate(
            int from, int to, Map<Integer, SetOverlap> shared, IntToDoubleFunction neighbourhood) {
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
        return new CandidateLink(to, facets);
    }

    /** The cosine alone favours a large target, and the share of the target that the source covers a small one. */
    private static double individuals(SetOverlap overlap) {
        return (overlap.cosine() + overlap.shared() / (overlap.other() + DOUBT)) / 2;
    }
}
