package org.topicary.cli.scheme;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;

/** Follows a list's cursors to its end. */
final class Pages {
    private static final int SIZE = 10_000;

    private Pages() {}

    static <T> void forEach(Api api, Route route, Class<T> type, Function<T, @Nullable String> next, Consumer<T> use) {
        String after = null;
        do {
            T page = api.get(route.with("first", SIZE).with("after", after), type);
            use.accept(page);
            after = next.apply(page);
        } while (after != null);
    }
}
