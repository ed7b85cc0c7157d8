package org.topicary.cli.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Listing;
import picocli.CommandLine.Option;

/** How much of a ranked list to print. What is left out is said. */
final class Top {
    /** The largest page that all of these lists give. */
    private static final int PAGE = 100;

    @Option(names = "--top", paramLabel = "N", description = "How many to list. Left out, the first 10, or 25 phrases.")
    @Nullable
    Integer wanted;

    /** Follows the list's cursors as far as need be. The pages' routes lack only their size and their cursor. */
    <T> List<T> of(String what, Route route, Function<Route, Listing<T>> pages) {
        Listing<T> page = pages.apply(route.with("first", wanted == null ? null : Math.min(wanted, PAGE)));
        var items = new ArrayList<>(page.items());
        while (wanted != null && items.size() < Math.min(wanted, page.totalCount()) && page.next() != null) {
            page = pages.apply(
                    route.with("first", Math.min(wanted - items.size(), PAGE)).with("after", page.next()));
            items.addAll(page.items());
        }
        if (items.size() < page.totalCount()) {
            Terminal.say(String.format(
                    Locale.ROOT,
                    "%,d of %,d %s are listed. --top %2$d lists them all.",
                    items.size(),
                    page.totalCount(),
                    what));
        }
        return items;
    }
}
