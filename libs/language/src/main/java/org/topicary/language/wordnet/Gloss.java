package org.topicary.language.wordnet;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A sense's extended gloss, for the adapted Lesk measure (Banerjee and Pedersen, 2003): the longest phrase that two
 * glosses share scores the square of its length and is struck out of both, and so on until they share nothing.
 */
public final class Gloss {
    public static final Gloss EMPTY = new Gloss(new int[0]);

    /** Ends each definition, and matches nothing, so that no phrase runs from one into the next. */
    static final int END = -1;

    private final int[] words;
    /** Each word with its place, sorted, so that two glosses find their shared words in one pass. */
    private final long[] index;

    private record Overlap(int here, int there, int length) {}

    Gloss(int[] words) {
        this.words = words;
        this.index = IntStream.range(0, words.length)
                .filter(place -> words[place] != END)
                .mapToLong(place -> (long) words[place] << Integer.SIZE | place)
                .sorted()
                .toArray();
    }

    public int relatedness(Gloss other) {
        PriorityQueue<Overlap> overlaps = overlaps(other);
        var struckHere = new BitSet();
        var struckThere = new BitSet();
        int score = 0;
        while (!overlaps.isEmpty()) {
            Overlap longest = overlaps.remove();
            int free = 0;
            while (free < longest.length
                    && !struckHere.get(longest.here + free)
                    && !struckThere.get(longest.there + free)) {
                free++;
            }
            if (free == longest.length) {
                score += free * free;
                struckHere.set(longest.here, longest.here + free);
                struckThere.set(longest.there, longest.there + free);
            } else if (longest.length > 1) {
                // A longer phrase has taken a word of it. What lies on either side may still count.
                overlaps.add(new Overlap(longest.here, longest.there, free));
                overlaps.add(new Overlap(longest.here + free + 1, longest.there + free + 1, longest.length - free - 1));
            }
        }
        return score;
    }

    /** Every shared phrase that cannot be made longer. */
    private PriorityQueue<Overlap> overlaps(Gloss other) {
        var overlaps = new PriorityQueue<Overlap>((one, next) -> next.length - one.length);
        int first = 0;
        for (long entry : index) {
            long word = entry >>> Integer.SIZE;
            while (first < other.index.length && other.index[first] >>> Integer.SIZE < word) {
                first++;
            }
            for (int i = first; i < other.index.length && other.index[i] >>> Integer.SIZE == word; i++) {
                int here = (int) entry;
                int there = (int) other.index[i];
                if (!same(here - 1, other, there - 1)) {
                    int length = 1;
                    while (same(here + length, other, there + length)) {
                        length++;
                    }
                    overlaps.add(new Overlap(here, there, length));
                }
            }
        }
        return overlaps;
    }

    private boolean same(int here, Gloss other, int there) {
        return here >= 0 && there >= 0 && words[here] != END && words[here] == other.words[there];
    }
}
