package org.topicary.gateway.portal;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Makes a call for each of a list's items. */
public final class Calls {
    private static final int AT_ONCE = 8;

    private Calls() {}

    /** The answers are in the order of the items. */
    public static <T, R> Uni<List<R>> each(List<T> items, Function<T, Uni<R>> call) {
        return items.isEmpty()
                ? Uni.createFrom().item(List.of())
                : Uni.join()
                        .all(items.stream().map(call).toList())
                        .usingConcurrencyOf(AT_ONCE)
                        .andFailFast();
    }
}
