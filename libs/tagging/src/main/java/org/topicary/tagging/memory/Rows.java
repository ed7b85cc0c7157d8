package org.topicary.tagging.memory;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/** Lists of ints, end to end in one array. */
final class Rows {
    final int[] starts;
    final int[] values;

    Rows(int[] starts, int[] values) {
        this.starts = starts;
        this.values = values;
    }

    static Rows of(List<int[]> rows) {
        int[] starts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            starts[row + 1] = starts[row] + rows.get(row).length;
        }
        return new Rows(starts, rows.stream().flatMapToInt(Arrays::stream).toArray());
    }

    int[] row(int row) {
        return Arrays.copyOfRange(values, starts[row], starts[row + 1]);
    }

    void write(Output out) throws IOException {
        out.ints(values);
        out.ints(starts);
    }

    static Rows read(Input in, int rows, int bound) throws IOException {
        int[] values = in.ints(bound);
        return new Rows(in.offsets(rows, values.length), values);
    }
}
