package org.topicary.taxonomy.term;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Values by term, without the zeros. */
public final class SparseVector {
    private final int[] terms;
    private final float[] values;
    private final double length;

    /** The terms are in ascending order. */
    public SparseVector(int[] terms, IntToDoubleFunction valueOfTerm) {
        this.terms = terms;
        this.values = new float[terms.length];
        double squares = 0;
        for (int i = 0; i < terms.length; i++) {
            values[i] = (float) valueOfTerm.applyAsDouble(terms[i]);
            squares += values[i] * values[i];
        }
        this.length = Math.sqrt(squares);
    }

    public IntStream terms() {
        return IntStream.of(terms);
    }

    public double get(int term) {
        int place = Arrays.binarySearch(terms, term);
        return place < 0 ? 0 : values[place];
    }

    /** The terms with the highest values, the highest first. */
    public IntStream highest(int count) {
        return IntStream.range(0, terms.length)
                .filter(place -> values[place] > 0)
                .mapToLong(place -> (long) -Float.floatToIntBits(values[place]) << Integer.SIZE | terms[place])
                .sorted()
                .limit(count)
                .mapToInt(packed -> (int) packed);
    }

    public SparseVector only(int highest) {
        return new SparseVector(highest(highest).sorted().toArray(), this::get);
    }

    public SparseVector map(IntToDoubleFunction valueOfTerm) {
        return new SparseVector(terms, valueOfTerm);
    }

    public double cosine(SparseVector other) {
        double dot = 0;
        int there = 0;
        for (int here = 0; here < terms.length; here++) {
            while (there < other.terms.length && other.terms[there] < terms[here]) {
                there++;
            }
            if (there < other.terms.length && other.terms[there] == terms[here]) {
                dot += values[here] * other.values[there];
            }
        }
        return dot == 0 ? 0 : dot / (length * other.length);
    }
}
