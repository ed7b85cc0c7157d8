package org.topicary.tagging.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.topicary.contracts.problem.ProblemCode;

/**
 * Reads what {@link Output} wrote, from a file that anyone may have made. Memory is taken only for bytes that are
 * there, and every number is checked against its range, so that a model that has been read cannot fail in use.
 */
public final class Input {
    /** Far beyond any weight, and far below what would overflow a sum of them. */
    private static final float LARGEST = 1e6f;

    private static final int ARRAY_OVERHEAD = 48;

    private final DataInputStream in;
    private final int format;
    private final long maxBytes;
    private long taken;

    /** No more than so many bytes are taken into memory. */
    public Input(InputStream in, int format, long maxBytes) {
        this.format = format;
        this.maxBytes = maxBytes;
        this.in = new DataInputStream(in);
    }

    public static void require(boolean holds, String what) throws IOException {
        if (!holds) {
            throw new StreamCorruptedException(what);
        }
    }

    /** The version that the file says it is of. */
    public int format() {
        return format;
    }

    /** From 0 to below the bound. */
    public int number(int bound) throws IOException {
        int value = in.readInt();
        require(value >= 0 && value < bound, "a number is out of range");
        return value;
    }

    public byte[] bytes() throws IOException {
        int length = number(Integer.MAX_VALUE - Long.BYTES);
        // Each array has a header, which a file of empty ones would fill the heap with.
        taken += length + ARRAY_OVERHEAD;
        if (taken > maxBytes) {
            throw ProblemCode.LIMIT_EXCEEDED.because(String.format(
                    Locale.ROOT,
                    "This model is damaged, or is larger than the limit of %,d bytes once unpacked.",
                    maxBytes));
        }
        byte[] values = in.readNBytes(length);
        require(values.length == length, "it is cut short");
        return values;
    }

    public int[] ints() throws IOException {
        IntBuffer buffer = ByteBuffer.wrap(bytes()).asIntBuffer();
        int[] values = new int[buffer.remaining()];
        buffer.get(values);
        return values;
    }

    /** Each from 0 to below the bound. */
    public int[] ints(int bound) throws IOException {
        int[] values = ints();
        require(Arrays.stream(values).allMatch(value -> value >= 0 && value < bound), "an index is out of range");
        return values;
    }

    /** Where each of so many rows begins in an array of this length, and where the last one ends. */
    public int[] offsets(int rows, int length) throws IOException {
        int[] starts = ints(length + 1);
        require(
                starts.length == rows + 1 && IntStream.range(0, rows).allMatch(row -> starts[row] <= starts[row + 1]),
                "a table's rows are out of order");
        return starts;
    }

    public float[] floats(int count) throws IOException {
        FloatBuffer buffer = ByteBuffer.wrap(bytes()).asFloatBuffer();
        require(buffer.remaining() == count, "an array has the wrong length");
        float[] values = new float[count];
        buffer.get(values);
        for (float value : values) {
            require(Math.abs(value) <= LARGEST, "a weight is out of range");
        }
        return values;
    }

    public List<String> texts() throws IOException {
        var values = new ArrayList<String>();
        for (int left = number(Integer.MAX_VALUE); left > 0; left--) {
            values.add(new String(bytes(), UTF_8));
        }
        return values;
    }
}
