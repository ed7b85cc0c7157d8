package org.topicary.alignment.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.topicary.alignment.candidate.CandidateLink;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.alignment.candidate.MappingProgress;

/** Fits facet weights to known links, and estimates their accuracy on unseen classes by cross-validation. */
public final class WeightFitter {
    public static final int FOLDS = 5;

    /** More classes than this say no more about a handful of weights. */
    private static final int MAX_CLASSES = 1000;

    private final List<List<CandidateLink>> candidates;
    private final KnownLinks verdicts;
    private final FacetWeights start;
    private final int seed;
    private final List<Integer> classes;

    /** The candidates are those of each source class. */
    public WeightFitter(List<List<CandidateLink>> candidates, KnownLinks verdicts, FacetWeights start, int seed) {
        this.candidates = candidates;
        this.verdicts = verdicts;
        this.start = start;
        this.seed = seed;
        this.classes = new ArrayList<>(verdicts.judged());
        Collections.shuffle(classes, new Random(seed));
    }

    public FacetWeights fitted() {
        return fit(classes);
    }

    /** For each judged class, weights that were fitted without it. */
    public Map<Integer, FacetWeights> heldOut(MappingProgress progress) {
        var weights = new HashMap<Integer, FacetWeights>();
        for (int fold = 0; fold < FOLDS; fold++) {
            progress.report("fitting weights", fold, FOLDS);
            Set<Integer> left =
                    Set.copyOf(classes.subList(fold * classes.size() / FOLDS, (fold + 1) * classes.size() / FOLDS));
            FacetWeights fitted =
                    fit(classes.stream().filter(each -> !left.contains(each)).toList());
            left.forEach(each -> weights.put(each, fitted));
        }
        return weights;
    }

    /** The share of the judged classes whose best candidate agrees with the verdicts. */
    public double agreement(IntFunction<FacetWeights> weights) {
        return agreement(classes, weights);
    }

    /** With one target retrieved for each class, the paper's F-measure at 1 rises and falls with the agreement. */
    private FacetWeights fit(List<Integer> known) {
        List<Integer> sample = known.subList(0, Math.min(known.size(), MAX_CLASSES));
        return new GeneticSearch(start, weights -> agreement(sample, source -> weights), seed).fittest();
    }

    private double agreement(List<Integer> known, IntFunction<FacetWeights> weights) {
        return known.stream()
                .mapToInt(source -> agrees(source, weights.apply(source)) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Where only rejections are known, any other target agrees with them. */
    private boolean agrees(int source, FacetWeights weights) {
        int best = KnownLinks.NO_COUNTERPART;
        double highest = 0;
        for (CandidateLink candidate : candidates.get(source)) {
            double score = weights.score(candidate);
            if (score > highest || (score == highest && candidate.target() < best)) {
                highest = score;
                best = candidate.target();
            }
        }
        return verdicts.settled(source) ? verdicts.isRight(source, best) : !verdicts.isWrong(source, best);
    }
}
