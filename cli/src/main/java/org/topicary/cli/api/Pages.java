package org.topicary.cli.api;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.topicary.api.PageQuery;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.Paged;

/** Follows a list's cursors to its end. */
public final class Pages {
    private Pages() {}

    public static <R, P extends Paged<?>> void forEach(
            Api api, Class<R> routes, BiFunction<R, PageQuery, Uni<P>> route, Consumer<P> use) {
        String after = null;
        do {
            var asked = new PageQuery(Page.MAX_SIZE, after);
            P page = api.call(routes, service -> route.apply(service, asked));
            use.accept(page);
            after = page.next();
        } while (after != null);
    }

    public static <R, T, P extends Paged<T>> List<T> all(
            Api api, Class<R> routes, BiFunction<R, PageQuery, Uni<P>> route) {
        var items = new ArrayList<T>();
        forEach(api, routes, route, page -> items.addAll(page.items()));
        return items;
    }
}
