package org.topicary.tagging.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.topicary.tagging.mention.Passage;
import org.topicary.tagging.terms.IntIndex;

/**
 * Groups the papers that are nearly the same, as two editions of a book or a preprint and its article are. They have one
 * title, or share about half of their word triples, as MinHash estimates it (Broder, 1997). A model that learned from one
 * would be flattered by a test on the other.
 */
final class NearDuplicates {
    private static final int BANDS = 8;
    private static final int ROWS = 3;
    private static final int HASHES = BANDS * ROWS;
    private static final int SHINGLE = 3;
    private static final int SHORTEST_TELLING_TITLE = 5;

    private NearDuplicates() {}

    /**
     * What a paper is compared by.
     *
     * @param content a hash of all its words, from 0 up
     * @param title a hash of its title, or of all its words if the title is too short to tell
     */
    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    record Fingerprint(long content, long title, char[] minima) {
        static Fingerprint of(List<Passage> passages) {
            long[] least = new long[HASHES];
            Arrays.fill(least, Long.MAX_VALUE);
            long content = 0;
            long title = 0;
            for (Passage passage : passages) {
                int[] words = passage.tokens().stream()
                        .mapToInt(token -> token.form().hashCode())
                        .toArray();
                for (int word = 0; word < words.length; word++) {
                    content = mix(content + words[word]);
                    long shingle = 0;
                    for (int each = Math.max(0, word + 1 - SHINGLE); each <= word; each++) {
                        shingle = mix(shingle + words[each]);
                    }
                    for (int i = 0; i < HASHES; i++) {
                        least[i] = Math.min(least[i], mix(shingle + i));
                    }
                }
                title = passage.field() == Passage.Field.TITLE && words.length >= SHORTEST_TELLING_TITLE
                        ? content
                        : title;
            }
            char[] minima = new char[HASHES];
            for (int i = 0; i < HASHES; i++) {
                minima[i] = (char) least[i];
            }
            return new Fingerprint(content >>> 1, title == 0 ? content : title, minima);
        }

        private long band(int band) {
            long key = 0;
            for (int row = 0; row < ROWS; row++) {
                key = key << Character.SIZE | minima[band * ROWS + row];
            }
            return key;
        }

        private boolean resembles(Fingerprint other) {
            return title == other.title
                    || 2
                                    * IntStream.range(0, HASHES)
                                            .filter(i -> minima[i] == other.minima[i])
                                            .count()
                            >= HASHES;
        }
    }

    /** For each paper the key of its group, from 0 up: the least content hash in it, hashed again so that its size has no say. */
    static long[] groups(List<Fingerprint> papers) {
        int[] leaders = IntStream.range(0, papers.size()).toArray();
        join(papers, Fingerprint::title, leaders);
        IntStream.range(0, BANDS).forEach(band -> join(papers, paper -> paper.band(band), leaders));
        return IntStream.range(0, papers.size())
                .mapToLong(paper -> mix(papers.get(leader(paper, leaders)).content) >>> 1)
                .toArray();
    }

    /** Each paper is compared with the first that has its key. */
    private static void join(List<Fingerprint> papers, ToLongFunction<Fingerprint> key, int[] leaders) {
        var keys = new IntIndex(papers.size());
        int[] firsts = new int[papers.size()];
        for (int paper = 0; paper < papers.size(); paper++) {
            int known = keys.size();
            int number = keys.add((int) mix(key.applyAsLong(papers.get(paper))));
            if (number == known) {
                firsts[number] = paper;
            } else if (papers.get(paper).resembles(papers.get(firsts[number]))) {
                int one = leader(paper, leaders);
                int other = leader(firsts[number], leaders);
                boolean oneLeads = papers.get(one).content < papers.get(other).content;
                leaders[oneLeads ? other : one] = oneLeads ? one : other;
            }
        }
    }

    private static int leader(int paper, int[] leaders) {
        int at = paper;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
