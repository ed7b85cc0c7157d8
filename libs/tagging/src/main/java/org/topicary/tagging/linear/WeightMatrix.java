package org.topicary.tagging.linear;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Vocabulary;

/** The pruned weights of one node's classifiers: a row for each term that any of them uses, and a column for each. */
final class WeightMatrix {
    static final int MAX_COLUMNS = 128;

    /** Of a weight times its term's inverse document frequency. */
    private static final float LEAST_EFFECT = 0.35f;

    private final float[] biases;
    private final float step;
    private final int[] starts;

    /** Each weight's column, and then its multiple of the step. Side by side, they take one miss of the cache. */
    private final byte[] cells;

    /** A bit for each term that has a row, and the rows before each word of bits: a row is found by counting bits. */
    private final long[] hasRow;

    private final int[] rowsBefore;

    /** The terms are in ascending order. */
    private WeightMatrix(float[] biases, float step, int[] terms, int[] starts, byte[] cells) {
        this.biases = biases;
        this.step = step;
        this.starts = starts;
        this.cells = cells;
        var bits = new BitSet();
        Arrays.stream(terms).forEach(bits::set);
        hasRow = bits.toLongArray();
        rowsBefore = new int[hasRow.length];
        for (int word = 1; word < hasRow.length; word++) {
            rowsBefore[word] = rowsBefore[word - 1] + Long.bitCount(hasRow[word - 1]);
        }
    }

    /**
     * Keeps the weights that can move a margin, in a byte each. A common term has a low value in any paper and is in
     * most, so leaving out its small weights costs little and saves most. A term without weights has a null row.
     */
    static WeightMatrix pruned(float[] biases, float[] @Nullable [] dense, Vocabulary vocabulary) {
        float largest = Float.MIN_NORMAL;
        for (float[] row : dense) {
            for (int column = 0; row != null && column < row.length; column++) {
                float size = Math.abs(row[column]);
                largest = size > largest ? size : largest;
            }
        }
        float step = largest / Byte.MAX_VALUE;
        IntStream.Builder terms = IntStream.builder();
        IntStream.Builder starts = IntStream.builder().add(0);
        var cells = new ByteArrayOutputStream();
        for (int term = 0; term < dense.length; term++) {
            float[] row = dense[term];
            float least = Math.max(step, LEAST_EFFECT / vocabulary.weight(term));
            boolean kept = false;
            for (int column = 0; row != null && column < row.length; column++) {
                if (Math.abs(row[column]) >= least) {
                    cells.write(column);
                    cells.write(Math.round(row[column] / step));
                    kept = true;
                }
            }
            if (kept) {
                terms.add(term);
                starts.add(cells.size() / 2);
            }
        }
        return new WeightMatrix(
                biases, step, terms.build().toArray(), starts.build().toArray(), cells.toByteArray());
    }

    /**
     * Each classifier's margin: about 1 or more for a paper that it accepts, and -1 or less for one that it rejects.
     *
     * <p>Nearly every row misses the cache. The loops that find the rows and read their first cells have no branch to
     * mispredict, so the processor waits for many misses at once.
     */
    float[] margins(TermVector paper) {
        int[] rows = new int[paper.ids.length + 1];
        float[] values = new float[rows.length];
        int count = 0;
        for (int i = 0; i < paper.ids.length; i++) {
            int term = paper.ids[i];
            if (term >>> 6 < hasRow.length) {
                rows[count] = rowsBefore(term);
                values[count] = paper.values[i] * step;
                count += (int) (hasRow[term >>> 6] >>> term) & 1;
            }
        }
        float[] margins = biases.clone();
        for (int i = 0; i < count; i++) {
            int first = 2 * starts[rows[i]];
            margins[cells[first]] += values[i] * cells[first + 1];
        }
        for (int i = 0; i < count; i++) {
            for (int at = starts[rows[i]] + 1; at < starts[rows[i] + 1]; at++) {
                margins[cells[2 * at]] += values[i] * cells[2 * at + 1];
            }
        }
        return margins;
    }

    /** For each of these columns, what each of the paper's terms adds to its margin. One pass serves them all. */
    float[][] parts(TermVector paper, int[] columns) {
        float[][] parts = new float[columns.length][paper.ids.length];
        float[][] byColumn = new float[biases.length][];
        for (int i = 0; i < columns.length; i++) {
            byColumn[columns[i]] = parts[i];
        }
        for (int i = 0; i < paper.ids.length; i++) {
            int row = row(paper.ids[i]);
            for (int at = row < 0 ? 0 : starts[row]; row >= 0 && at < starts[row + 1]; at++) {
                float[] wanted = byColumn[cells[2 * at]];
                if (wanted != null) {
                    wanted[i] = paper.values[i] * (cells[2 * at + 1] * step);
                }
            }
        }
        return parts;
    }

    void write(Output out) throws IOException {
        out.floats(biases);
        out.floats(step);
        out.ints(BitSet.valueOf(hasRow).stream().toArray());
        out.bytes(cells);
        out.ints(starts);
    }

    static WeightMatrix read(Input in, int width, int vocabulary) throws IOException {
        float[] biases = in.floats(width);
        float step = in.floats(1)[0];
        int[] terms = in.ints(vocabulary);
        byte[] cells = in.bytes();
        Input.require(
                IntStream.range(0, cells.length / 2).allMatch(at -> cells[2 * at] >= 0 && cells[2 * at] < width),
                "a weight has no classifier");
        int[] starts = in.offsets(terms.length, cells.length / 2);
        Input.require(
                IntStream.range(0, terms.length).allMatch(row -> starts[row] < starts[row + 1]),
                "a term has no weights");
        return new WeightMatrix(biases, step, terms, starts, cells);
    }

    private int row(int term) {
        return term >>> 6 < hasRow.length && (hasRow[term >>> 6] & 1L << term) != 0 ? rowsBefore(term) : -1;
    }

    private int rowsBefore(int term) {
        return rowsBefore[term >>> 6] + Long.bitCount(hasRow[term >>> 6] & ((1L << term) - 1));
    }
}
