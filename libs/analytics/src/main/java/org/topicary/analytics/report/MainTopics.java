package org.topicary.analytics.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.language.Postings;
import org.topicary.scheme.Hierarchy;
import org.topicary.scheme.Snapshot;

/**
 * Selects a few topics to describe a set of papers, as Smart Topic Miner does, by greedy weighted set cover. A paper is
 * worth half as much for each chosen topic that it already has, so the choice spreads over the papers without dropping
 * the second thing that most of them are about. A topic with a large part of the scheme below it says nothing, and is
 * never chosen.
 */
public final class MainTopics {
    private static final int CANDIDATES_PER_PLACE = 8;
    private static final double WIDEST = 0.2;

    /** In a small scheme, even a narrow branch is a large part. */
    private static final int ALWAYS_NARROW = 20;

    private MainTopics() {}

    public static List<Integer> of(Corpus corpus, BitSet papers, int size) {
        int[] counts = corpus.counts(papers);
        var candidates = new LinkedHashMap<Integer, Candidate>();
        Postings.ranked(counts, CANDIDATES_PER_PLACE * size)
                .filter(topic -> !isGeneral(corpus.scheme, topic))
                .forEach(topic -> candidates.put(topic, new Candidate(corpus, topic, papers)));
        float[] worth = new float[corpus.size()];
        Arrays.fill(worth, 1);
        var chosen = new ArrayList<Integer>();
        while (chosen.size() < size && !candidates.isEmpty()) {
            int best = best(candidates, worth);
            for (int paper : requireNonNull(candidates.remove(best)).papers) {
                worth[paper] /= 2;
            }
            chosen.add(best);
        }
        return chosen;
    }

    /** For each topic that has one, its nearest ancestor among them. On a cycle the earlier topic is the parent. */
    public static Map<Integer, Integer> tree(Snapshot scheme, List<Integer> topics) {
        var hierarchy = new Hierarchy(scheme);
        var parents = new HashMap<Integer, Integer>();
        for (int topic : topics) {
            IntStream.of(hierarchy.ancestors(topic, Integer.MAX_VALUE))
                    .filter(topics::contains)
                    .filter(above -> topics.indexOf(above) < topics.indexOf(topic)
                            || !scheme.parents().reachableFrom(above).get(topic))
                    .findFirst()
                    .ifPresent(parent -> parents.put(topic, parent));
        }
        return parents;
    }

    private static boolean isGeneral(Snapshot scheme, int topic) {
        return scheme.children().reachableFrom(topic).cardinality() > Math.max(ALWAYS_NARROW, WIDEST * scheme.size());
    }

    private static int best(Map<Integer, Candidate> candidates, float[] worth) {
        return candidates.entrySet().stream()
                .map(candidate ->
                        Map.entry(candidate.getKey(), candidate.getValue().gain(worth)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static final class Candidate {
        final int[] papers;
        private final double[] scores;

        Candidate(Corpus corpus, int topic, BitSet among) {
            this.papers = corpus.about(topic).stream().filter(among::get).toArray();
            this.scores = IntStream.of(papers)
                    .mapToDouble(paper -> corpus.items.get(paper).score(topic))
                    .toArray();
        }

        double gain(float[] worth) {
            double gain = 0;
            for (int i = 0; i < papers.length; i++) {
                gain += scores[i] * worth[papers[i]];
            }
            return gain;
        }
    }
}
