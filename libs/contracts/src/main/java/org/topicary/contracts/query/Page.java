package org.topicary.contracts.query;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;

/** One page of a list that may change between requests. Its cursor is a position. */
public record Page(int start, int size) {
    public static final String DEFAULT_SIZE = "100";

    private static final int MAX_SIZE = 10_000;
    private static final Pattern CURSOR = Pattern.compile("p\\d{1,9}");

    public static Page of(String first, @Nullable String after) {
        int size = QueryParameters.between("first", first, 1, MAX_SIZE);
        if (after == null || after.isEmpty()) {
            return new Page(0, size);
        } else if (!CURSOR.matcher(after).matches()) {
            throw ProblemCode.INVALID_INPUT.because("'after' must be the cursor that came with the page before.");
        }
        return new Page(Integer.parseInt(after.substring(1)), size);
    }

    public <T> List<T> cut(List<T> all) {
        return all.stream().skip(start).limit(size).toList();
    }

    public @Nullable String next(long total) {
        return start + size >= total ? null : "p" + (start + size);
    }
}
