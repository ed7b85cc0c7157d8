package org.topicary.contracts;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page of a list whose route answers with a bare array, and so tells the rest in headers.
 *
 * @param next the cursor of the next page, to be sent as {@code after}
 */
public record Listing<T>(
        List<T> items, int totalCount, @Nullable String next) {
    public static final String TOTAL_COUNT = "X-Total-Count";
    public static final String NEXT_CURSOR = "X-Next-Cursor";

    /** From an answer's body, and a way to read its headers. */
    public static <T> Listing<T> of(List<T> items, Function<String, @Nullable String> header) {
        String total = header.apply(TOTAL_COUNT);
        return new Listing<>(items, total == null ? items.size() : Integer.parseInt(total), header.apply(NEXT_CURSOR));
    }

    public <R> Listing<R> map(Function<T, R> mapper) {
        return new Listing<>(items.stream().map(mapper).toList(), totalCount, next);
    }
}
