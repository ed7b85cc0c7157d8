package org.topicary.contracts.query;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JavaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;

/** A page of a list whose route answers with a bare array, and so tells the rest in headers. */
public record Listing<T>(
        @JsonValue List<T> items, int totalCount, @Nullable String next) implements Paged<T> {
    public static final String TOTAL_COUNT = "X-Total-Count";
    public static final String NEXT_CURSOR = "X-Next-Cursor";

    /** From an answer's body, and a way to read its headers. */
    public static Listing<?> read(InputStream body, JavaType listing, Function<String, @Nullable String> header)
            throws IOException {
        List<?> items = Json.MAPPER.readValue(
                body, Json.MAPPER.getTypeFactory().constructCollectionType(List.class, listing.containedType(0)));
        String total = header.apply(TOTAL_COUNT);
        return new Listing<>(items, total == null ? items.size() : Integer.parseInt(total), header.apply(NEXT_CURSOR));
    }

    public <R> Listing<R> map(Function<T, R> mapper) {
        return new Listing<>(items.stream().map(mapper).toList(), totalCount, next);
    }
}
