package org.topicary.contracts.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.topicary.contracts.classification.Mode;

/** The measures of subject indexing that look at a ranking's first topics, each as a mean over papers. */
public final class RankingScores {
    private final List<Ranking> papers = new ArrayList<>();

    /** Which ranks are right, how many there are, and how many topics the indexer gave. */
    private record Ranking(BitSet right, int length, int truth) {
        int hits(int k) {
            return right.get(0, k).cardinality();
        }

        double precision(int k) {
            return hits(k) / (double) Math.max(1, Math.min(k, length));
        }

        double recall(int k) {
            return hits(k) / (double) Math.max(1, truth);
        }

        double f1(int k) {
            return 2.0 * hits(k) / Math.max(1, Math.min(k, length) + truth);
        }

        double ndcg(int k) {
            return truth == 0 ? 0 : gain(right.get(0, k).stream()) / gain(IntStream.range(0, Math.min(k, truth)));
        }

        private static double gain(IntStream ranks) {
            return ranks.mapToDouble(rank -> 1 / Math.log(rank + 2)).sum();
        }
    }

    public <T> void add(List<T> ranked, Set<T> truth) {
        var right = new BitSet();
        IntStream.range(0, ranked.size())
                .filter(rank -> truth.contains(ranked.get(rank)))
                .forEach(right::set);
        papers.add(new Ranking(right, ranked.size(), truth.size()));
    }

    public Estimate precisionAt(int k) {
        return mean(paper -> paper.precision(k));
    }

    public Estimate recallAt(int k) {
        return mean(paper -> paper.recall(k));
    }

    public Estimate f1At(int k) {
        return mean(paper -> paper.f1(k));
    }

    /** Normalised discounted cumulative gain. */
    public Estimate ndcgAt(int k) {
        return mean(paper -> paper.ndcg(k));
    }

    public TaggerFigures figures(String tagger, Mode mode) {
        return new TaggerFigures(tagger, mode, precisionAt(5), recallAt(5), f1At(5), ndcgAt(10));
    }

    private Estimate mean(ToDoubleFunction<Ranking> measure) {
        return Estimate.of(papers.stream().mapToDouble(measure).toArray());
    }
}
