package org.topicary.cli.api;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows a list's cursors to its end. */
public final class Pages {
    private static final int SIZE = 10_000;

    private Pages() {}

    public static <T> void forEach(
            Api api, Route route, Class<T> type, Function<T, @Nullable String> next, Consumer<T> use) {
        String after = null;
        do {
            T page = api.get(route.with("first", SIZE).with("after", after), type);
            use.accept(page);
            after = next.apply(page);
        } while (after != null);
    }
}
