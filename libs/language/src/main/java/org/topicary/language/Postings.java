package org.topicary.language;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds an inverted index: from each paper's list of terms to each term's postings list. */
public final class Postings {
    private Postings() {}

    public static int[][] of(int numbers, int papers, IntFunction<int[]> ofPaper) {
        int[] sizes = new int[numbers];
        IntStream.range(0, papers)
                .flatMap(paper -> IntStream.of(ofPaper.apply(paper)))
                .forEach(number -> sizes[number]++);
        int[][] postings = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int paper = papers - 1; paper >= 0; paper--) {
            for (int number : ofPaper.apply(paper)) {
                postings[number][--sizes[number]] = paper;
            }
        }
        return postings;
    }

    /** The numbers whose counts are above zero, the highest count first. */
    public static IntStream ranked(int[] counts, int limit) {
        return IntStream.range(0, counts.length)
                .filter(number -> counts[number] > 0)
                .mapToLong(number -> (long) -counts[number] << Integer.SIZE | number)
                .sorted()
                .limit(limit)
                .mapToInt(packed -> (int) packed);
    }

    /** To three decimals. Of nothing it is 0. */
    public static double share(double part, double whole) {
        return whole == 0 ? 0 : Math.round(1000 * part / whole) / 1000.0;
    }
}
