package org.topicary.alignment.fitting;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.alignment.candidate.ScoredLink;
import org.topicary.contracts.mapping.MappingEvaluation;
import org.topicary.contracts.mapping.MappingEvaluation.Cutoff;

/**
 * Precision and recall against a reference alignment: at each n over the classes that it links, and over all asserted
 * pairs.
 */
public final class RankingEvaluation {
    private static final int CUTOFFS = 5;

    private RankingEvaluation() {}

    /**
     * Scores one run.
     *
     * @param ranked each source class's candidates, the best first
     * @param asserted from source class to target
     */
    public static MappingEvaluation of(
            KnownLinks reference, List<List<ScoredLink>> ranked, Map<Integer, Integer> asserted, boolean heldOut) {
        List<Integer> classes = reference.linked();
        long relevant = classes.stream()
                .mapToLong(source -> reference.right(source).size())
                .sum();
        long right = asserted.entrySet().stream()
                .filter(link -> reference.isRight(link.getKey(), link.getValue()))
                .count();
        return new MappingEvaluation(
                classes.size(),
                heldOut,
                IntStream.rangeClosed(1, CUTOFFS)
                        .mapToObj(n -> at(n, reference, ranked, relevant))
                        .toList(),
                share(right, asserted.size()),
                share(right, relevant),
                share(2 * right, asserted.size() + relevant));
    }

    private static Cutoff at(int n, KnownLinks reference, List<List<ScoredLink>> ranked, long relevant) {
        List<Integer> classes = reference.linked();
        long hits = 0;
        long right = 0;
        long retrieved = 0;
        for (int source : classes) {
            List<ScoredLink> best = ranked.get(source).stream()
                    .filter(each -> each.score() > 0)
                    .limit(n)
                    .toList();
            long found = best.stream()
                    .filter(each -> reference.isRight(source, each.target()))
                    .count();
            hits += Math.min(found, 1);
            right += found;
            retrieved += best.size();
        }
        return new Cutoff(
                n,
                share(hits, classes.size()),
                share(right, retrieved),
                share(right, relevant),
                share(2 * right, retrieved + relevant));
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 0 : FacetWeights.rounded((double) part / whole);
    }
}
