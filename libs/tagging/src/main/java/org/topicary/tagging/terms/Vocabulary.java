package org.topicary.tagging.terms;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.topicary.contracts.classification.Paper;
import org.topicary.language.StopWords;
import org.topicary.tagging.mention.Passage;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/** The terms that a model knows, numbered with the commonest first, and their inverse document frequencies. */
public final class Vocabulary {
    private static final int MAX_TERMS = 400_000;

    /** By kind of term (word, beginning, ending, pair): how many papers must have one, and how much it weighs. Pairs are many, and most mean nothing. */
    private static final int[] LEAST_PAPERS = {2, 2, 2, 3};

    private static final float[] KIND_WEIGHTS = {1, 1, 0.7f, 0.6f};

    /** By a term's count in a paper: 1 plus its logarithm. */
    private static final double[] TERM_FREQUENCIES =
            IntStream.range(0, 64).mapToDouble(count -> 1 + Math.log(count)).toArray();

    /**
     * In fewer papers, a stop word may be rare and go with one topic by chance. A paper that has no other known word would
     * then get that topic, and with a high score.
     */
    private static final int PAPERS_TO_DISCOUNT_STOP_WORDS = 1000;

    private static final Terms STOP_WORDS = Terms.of(Passage.of(Paper.of(String.join(", ", StopWords.all()), null)));

    private final int[] hashes;
    private final IntIndex ids;
    private final float[] weights;
    private final int termsPerPaper;

    private Vocabulary(int[] hashes, float[] weights, int termsPerPaper) {
        this.ids = new IntIndex(hashes.length);
        this.hashes = hashes;
        this.weights = weights;
        this.termsPerPaper = termsPerPaper;
        Arrays.stream(hashes).forEach(ids::add);
    }

    /** Counts the papers that have each term. */
    public static final class Builder {
        private final IntIndex seen = new IntIndex(1 << 16);
        private int[] frequencies = new int[1 << 16];
        private int papers;

        public void add(Terms terms) {
            papers++;
            for (int term = 0; term < terms.size(); term++) {
                int number = seen.add(terms.hash(term));
                if (number == frequencies.length) {
                    frequencies = Arrays.copyOf(frequencies, 2 * number);
                }
                frequencies[number]++;
            }
        }

        /** A paper's vector will keep so many terms, its heaviest. */
        public Vocabulary build(int termsPerPaper) {
            int[] hashes = seen.keys();
            var commonest = new Top(MAX_TERMS);
            for (int number = 0; number < hashes.length; number++) {
                if (frequencies[number] >= LEAST_PAPERS[Terms.kind(hashes[number])]
                        && (papers >= PAPERS_TO_DISCOUNT_STOP_WORDS || !STOP_WORDS.contains(hashes[number]))) {
                    commonest.offer(number, frequencies[number]);
                }
            }
            int[] kept = commonest.ids();
            float[] weights = new float[kept.length];
            for (int id = 0; id < kept.length; id++) {
                double idf = Math.log((papers + 1.0) / frequencies[kept[id]]);
                kept[id] = hashes[kept[id]];
                weights[id] = (float) idf * KIND_WEIGHTS[Terms.kind(kept[id])];
            }
            return new Vocabulary(kept, weights, termsPerPaper);
        }
    }

    public int size() {
        return weights.length;
    }

    /** The term's inverse document frequency, times the weight of its kind. */
    public float weight(int id) {
        return weights[id];
    }

    public int hash(int id) {
        return hashes[id];
    }

    /** With the logarithm of each term's count. */
    public TermVector vector(Terms terms) {
        int[] known = new int[terms.size()];
        float[] values = new float[terms.size()];
        int size = 0;
        for (int term = 0; term < terms.size(); term++) {
            int id = ids.find(terms.hash(term));
            if (id != IntIndex.ABSENT) {
                known[size] = id;
                values[size++] = weights[id]
                        * (float) TERM_FREQUENCIES[Math.min(terms.count(term), TERM_FREQUENCIES.length - 1)];
            }
        }
        return new TermVector(Arrays.copyOf(known, size), Arrays.copyOf(values, size)).heaviest(termsPerPaper);
    }

    public void write(Output out) throws IOException {
        out.ints(hashes);
        out.floats(weights);
        out.number(termsPerPaper);
    }

    public static Vocabulary read(Input in) throws IOException {
        int[] hashes = in.ints();
        Input.require(hashes.length <= MAX_TERMS, "the vocabulary is too large");
        return new Vocabulary(hashes, in.floats(hashes.length), in.number(Integer.MAX_VALUE));
    }
}
