package org.topicary.sparql.graph;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Triples in one order of their three terms. Those that share a first term lie together.
 *
 * @param starts for each term, where the triples start that have it first; and then their number
 * @param pairs the second and third terms of each triple, in the high and the low half, ascending within a first term
 */
record TripleIndex(IntBuffer starts, LongBuffer pairs) {
    /** A counting sort. The triples are flat, and the first of the three places says the order: 1 is POS. */
    static TripleIndex of(int[] triples, int firstPlace, int termCount) {
        int[] starts = new int[termCount + 1];
        for (int at = 0; at < triples.length; at += 3) {
            starts[triples[at + firstPlace] + 1]++;
        }
        for (int term = 0; term < termCount; term++) {
            starts[term + 1] += starts[term];
        }
        int[] next = starts.clone();
        long[] pairs = new long[triples.length / 3];
        for (int at = 0; at < triples.length; at += 3) {
            pairs[next[triples[at + firstPlace]]++] =
                    pair(triples[at + (firstPlace + 1) % 3], triples[at + (firstPlace + 2) % 3]);
        }
        for (int term = 0; term < termCount; term++) {
            Arrays.sort(pairs, starts[term], starts[term + 1]);
        }
        return new TripleIndex(IntBuffer.wrap(starts), LongBuffer.wrap(pairs));
    }

    static long pair(int high, int low) {
        return ((long) high << Integer.SIZE) | low;
    }

    /** The first place between from and to whose value is at least the one sought, or else to. */
    static int lowerBound(LongBuffer sorted, int from, int to, long sought) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle) < sought) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where the triple is, or would be. */
    int place(int first, int second, int third) {
        return lowerBound(pairs, starts.get(first), starts.get(first + 1), pair(second, third));
    }
}
