package org.topicary.formats;

import java.util.Locale;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/**
 * The size of the largest record that a reader will hold in memory.
 *
 * @param size in bytes of a binary file, and in characters of a text
 */
public record RecordLimit(long size) {
    public static final RecordLimit DEFAULT = new RecordLimit(50L * 1024 * 1024);

    /** A small value costs more memory than its text does, so values are counted too. */
    public static final int MAX_VALUES = 1_000_000;

    public ProblemException exceeded(InputFile file, long line) {
        return exceededAt(file.place(line));
    }

    public ProblemException exceeded(InputFile file) {
        return exceededAt(file.name());
    }

    private ProblemException exceededAt(String place) {
        return ProblemCode.LIMIT_EXCEEDED.because(String.format(
                Locale.ROOT,
                "%s: One record is larger than the limit of %,d bytes or %,d values.",
                place,
                size,
                MAX_VALUES));
    }
}
