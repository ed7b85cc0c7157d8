package org.topicary.alignment.multifaceted;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.language.wordnet.WordNet;

/**
 * The multi-faceted mapping method for scientific classification schemes: descriptors, individuals and neighbourhoods,
 * with the weights that its authors fitted. As published, it compares every pair of classes.
 */
public final class MultiFacetedMatcher implements SchemeMatcher {
    /** The least similarity that the paper counts as a link. */
    private static final double THRESHOLD = 0.01;

    private static final long MAX_PAIRS = 10_000_000;
    private static final double DESCRIPTOR_WEIGHT = 0.5885;
    private static final double INDIVIDUALS_WEIGHT = 0.1769;
    private static final double NEIGHBOURHOOD_WEIGHT = 0.2346;

    private final MappedScheme source;
    private final MappedScheme target;
    private final boolean hasIndividuals;
    private final List<Row> rows;
    private final List<int[]> targetNeighbours;

    /** One source class against every target. */
    private static final class Row {
        final float[] descriptors;
        final float[] individuals;

        Row(int targets) {
            descriptors = new float[targets];
            individuals = new float[targets];
        }
    }

    public MultiFacetedMatcher(MappedScheme source, MappedScheme target, MappingProgress progress) {
        if ((long) source.size() * target.size() > MAX_PAIRS) {
            throw ProblemCode.LIMIT_EXCEEDED.because(String.format(
                    Locale.ROOT,
                    "The multi-faceted method compares every pair of classes, and these schemes have more than its limit of %,d pairs. Use the default method.",
                    MAX_PAIRS));
        }
        this.source = source;
        this.target = target;
        var overlaps = new InstanceOverlaps(source, target);
        var descriptors = new DescriptorSimilarity(source, target, new WordNet(), progress);
        this.hasIndividuals = overlaps.exist();
        this.targetNeighbours =
                IntStream.range(0, target.size()).mapToObj(target::neighbours).toList();
        this.rows = progress.each("comparing descriptors", source.size(), topic -> {
            var row = new Row(target.size());
            for (int other = 0; other < target.size(); other++) {
                row.descriptors[other] = (float) descriptors.similarity(topic, other);
            }
            overlaps.of(topic)
                    .forEach((other, overlap) ->
                            row.individuals[other] = (float) overlap.tversky(source.depth(topic), target.depth(other)));
            return row;
        });
    }

    @Override
    public FacetWeights weights() {
        var all = new FacetWeights(Map.of(
                Facet.DESCRIPTOR,
                DESCRIPTOR_WEIGHT,
                Facet.INDIVIDUALS,
                INDIVIDUALS_WEIGHT,
                Facet.NEIGHBOURHOOD,
                NEIGHBOURHOOD_WEIGHT));
        return hasIndividuals ? all : all.without(Facet.INDIVIDUALS);
    }

    @Override
    public LinkThreshold gate(Cardinality cardinality, FacetWeights used) {
        return LinkThreshold.of(used, THRESHOLD);
    }

    /** The best by the weights and by each facet alone are kept, so that other weights find their best among them. */
    @Override
    public List<CandidateLink> candidates(int topic, int count, Set<Integer> required) {
        int[] neighbours = source.neighbours(topic);
        List<CandidateLink> all = IntStream.range(0, target.size())
                .mapToObj(other -> candidate(topic, neighbours, other))
                .toList();
        List<CandidateLink> usable =
                all.stream().filter(each -> target.inUse(each.target())).toList();
        Stream<CandidateLink> best = Stream.concat(Stream.of(weights()), weights().singleFacets().stream())
                .flatMap(weights -> weights.best(usable, count));
        return Stream.concat(best, required.stream().map(all::get)).distinct().toList();
    }

    private CandidateLink candidate(int topic, int[] neighbours, int other) {
        var facets = new EnumMap<Facet, Double>(Facet.class);
        facets.put(Facet.DESCRIPTOR, (double) rows.get(topic).descriptors[other]);
        facets.put(Facet.NEIGHBOURHOOD, neighbourhood(topic, neighbours, other));
        if (hasIndividuals) {
            facets.put(Facet.INDIVIDUALS, (double) rows.get(topic).individuals[other]);
        }
        return new CandidateLink(other, facets);
    }

    /** Equations 6 and 7: what two neighbourhoods share is the sum of each neighbour's best match. */
    private double neighbourhood(int topic, int[] neighbours, int other) {
        int[] others = targetNeighbours.get(other);
        double descriptorShare = hasIndividuals ? DESCRIPTOR_WEIGHT / (DESCRIPTOR_WEIGHT + INDIVIDUALS_WEIGHT) : 1;
        double shared = 0;
        for (int neighbour : neighbours) {
            Row row = rows.get(neighbour);
            double best = 0;
            for (int each : others) {
                best = Math.max(
                        best, descriptorShare * row.descriptors[each] + (1 - descriptorShare) * row.individuals[each]);
            }
            shared += best;
        }
        return shared == 0
                ? 0
                : new SetOverlap(shared, neighbours.length, others.length)
                        .tversky(source.depth(topic), target.depth(other));
    }
}
