package org.topicary.taxonomy.loglinear;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * Greedy probabilistic taxonomy induction, which adds the likeliest links first. A link implies its transitive closure,
 * so it is taken only if the implied pairs are likely enough too (Snow, Jurafsky and Ng, 2006). A term that has no such
 * link becomes a root.
 */
public final class LogLinearInducer {
    private static final double MIN_CHANCE = 0.3;
    private static final double MIN_MEAN_CHANCE = 0.18;

    /** How many of the pairs that a link implies are weighed. */
    private static final int SAMPLE = 200;

    private final FeatureExtractor features;
    private final IntFunction<double[]> weights;

    private record Candidate(int term, int broader, double chance) {}

    public LogLinearInducer(FeatureExtractor features) {
        double[] fitted = HypernymFeature.weights();
        this.features = features;
        this.weights = term -> fitted;
    }

    /** For cross-validation, in which each term is placed with weights that were fitted without it. */
    public LogLinearInducer(FeatureExtractor features, IntFunction<double[]> weightsForTerm) {
        this.features = features;
        this.weights = weightsForTerm;
    }

    public TermGraph build(EditorDecisions rulings, LearningProgress progress) {
        TermVocabulary vocabulary = features.vocabulary();
        var candidates = new ArrayList<Candidate>();
        vocabulary.numbers().forEach(term -> {
            progress.report("weighing parents", term, (long) vocabulary.size());
            features.candidates(term)
                    .mapToObj(broader -> new Candidate(term, broader, chance(term, broader)))
                    .filter(candidate -> candidate.chance >= MIN_CHANCE)
                    .forEach(candidates::add);
        });
        candidates.sort(comparingDouble(candidate -> -candidate.chance));
        var structure = new TermGraph(vocabulary, rulings);
        for (int i = 0; i < candidates.size(); i++) {
            progress.report("placing terms", i, (long) candidates.size());
            Candidate next = candidates.get(i);
            if (structure.allowsParent(next.term, next.broader) && meanChance(next, structure) >= MIN_MEAN_CHANCE) {
                structure.add(TermGraph.Link.toParent(
                        next.term, next.broader, next.chance, features.evidence(next.term, next.broader)));
            }
        }
        return structure;
    }

    /** Of the pairs that the link would add. It is 0 where it would add none. */
    private double meanChance(Candidate link, TermGraph structure) {
        BitSet above = structure.ancestors(link.broader);
        return structure.descendants(link.term).stream()
                .boxed()
                .flatMapToDouble(below -> {
                    BitSet already = structure.ancestors(below);
                    return above.stream()
                            .filter(ancestor -> !already.get(ancestor))
                            .mapToDouble(ancestor -> chance(below, ancestor));
                })
                .limit(SAMPLE)
                .average()
                .orElse(0);
    }

    private double chance(int term, int broader) {
        double[] values = features.values(term, broader);
        double[] own = weights.apply(term);
        double logOdds = 0;
        for (int i = 0; i < values.length; i++) {
            logOdds += own[i] * values[i];
        }
        return 1 / (1 + Math.exp(-logOdds));
    }
}
