package org.topicary.tagging.train;

import static java.util.Comparator.comparingLong;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.tagging.train.IndexedPapers.Entry;

/**
 * Which papers are held out, and which the ranker learns from. Near-duplicates stay together.
 *
 * <p>A paper's side follows from a hash of its words, not from its place in the input. So a later version that is trained
 * on more papers is tested on none that an earlier one learned from, and the two can be compared.
 *
 * @param training in the order of those hashes, so that any stretch of it is a random sample. The papers that have nothing but
 *     removals come last
 * @param folds stretches of the training papers. The ranker learns from each, with backends that were fitted without it
 */
record Split(List<Entry> heldOut, List<Entry> training, List<Fold> folds) {
    static final int LEAST_PAPERS = 50;

    private static final double HELD_OUT_SHARE = 0.1;
    private static final int LEAST_HELD_OUT = 10;
    private static final int MOST_HELD_OUT = 500;
    private static final int FOLDS = 5;

    /** Folds are added until the ranker has the least, and one fold has no more than the most. */
    private static final int LEAST_FOR_THE_RANKER = 1400;

    private static final int MOST_IN_A_FOLD = 2500;

    private static final Comparator<Entry> BY_CONTENT = comparingLong(
                    (Entry entry) -> entry.fingerprint().content())
            .thenComparing(Entry::topics, Arrays::compare)
            .thenComparing(Entry::removed, Arrays::compare)
            .thenComparing(Entry::open, Arrays::compare);

    record Fold(int from, int to) {}

    private record Keyed(long group, Entry entry) {}

    /** There must be at least {@link #LEAST_PAPERS} that differ. */
    static Split of(IndexedPapers papers) {
        papers.requireEnough(List.of());
        // The order of the input must not decide who is compared with whom.
        List<Entry> entries = papers.entries().stream().sorted(BY_CONTENT).toList();
        long[] groups =
                NearDuplicates.groups(entries.stream().map(Entry::fingerprint).toList());
        List<Keyed> sorted = IntStream.range(0, groups.length)
                .mapToObj(paper -> new Keyed(groups[paper], entries.get(paper)))
                .sorted(comparingLong(Keyed::group))
                .toList();
        int[] starts = IntStream.rangeClosed(0, sorted.size())
                .filter(at -> at == 0 || at == sorted.size() || sorted.get(at).group != sorted.get(at - 1).group)
                .toArray();
        int distinct = starts.length - 1;
        if (distinct < LEAST_PAPERS) {
            throw papers.tooFew(distinct, List.of(papers.size() - distinct + " more are near-duplicates of those."));
        }
        double share = Math.min(HELD_OUT_SHARE, (double) MOST_HELD_OUT / distinct);
        int held = (int) Math.max(
                LEAST_HELD_OUT,
                Arrays.stream(starts, 0, distinct / 2)
                        .filter(start -> sorted.get(start).group < share * Long.MAX_VALUE)
                        .count());
        int size = Math.min(MOST_IN_A_FOLD, (distinct - held) / FOLDS);
        List<Fold> folds = IntStream.range(0, Math.min(FOLDS, (LEAST_FOR_THE_RANKER + size - 1) / size))
                .mapToObj(fold -> new Fold(
                        starts[held + fold * size] - starts[held], starts[held + (fold + 1) * size] - starts[held]))
                .toList();
        List<Entry> all = Stream.concat(
                        sorted.stream().map(Keyed::entry),
                        papers.counterexamples().stream().sorted(BY_CONTENT))
                .toList();
        return new Split(all.subList(0, starts[held]), all.subList(starts[held], all.size()), folds);
    }
}
