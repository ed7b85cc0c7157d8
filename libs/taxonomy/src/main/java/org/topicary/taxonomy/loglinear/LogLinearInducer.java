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
 * Builds the hierarchy from the likeliest links down. A link also puts everything under one term below everything above
 * the other, so it is taken only if those pairs are likely enough too (Snow, Jurafsky and Ng, 2006). A term that has no
 * such link stays at the top.
 */
public final class LogLinearInducer {
    private static final double MIN_CHANCE = 0.3;
    private static final double MIN_MEAN_CHANCE = 0.18;

    /** How many of the pairs that a link implies are weighed. */
    private static final int SAMPLE = 200;

    private final FeatureExtractor clues;
    private final IntFunction<double[]> weights;

    private record Candidate(int term, int broader, double chance) {}

    public LogLinearInducer(FeatureExtractor clues) {
        double[] fitted = HypernymFeature.weights();
        this.clues = clues;
        this.weights = term -> fitted;
    }

    /** For cross-validation, in which each term is placed with weights that were fitted without it. */
    public LogLinearInducer(FeatureExtractor clues, IntFunction<double[]> weightsForTerm) {
        this.clues = clues;
        this.weights = weightsForTerm;
    }

    public TermGraph build(EditorDecisions rulings, LearningProgress progress) {
        TermVocabulary vocabulary = clues.vocabulary();
        var candidates = new ArrayList<Candidate>();
        vocabulary.numbers().forEach(term -> {
            progress.report("weighing parents", term, (long) vocabulary.size());
            clues.candidates(term)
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
                        next.term, next.broader, next.chance, clues.evidence(next.term, next.broader)));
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
        double[] values = clues.values(term, broader);
        double[] own = weights.apply(term);
        double logOdds = 0;
        for (int i = 0; i < values.length; i++) {
            logOdds += own[i] * values[i];
        }
        return 1 / (1 + Math.exp(-logOdds));
    }
}
