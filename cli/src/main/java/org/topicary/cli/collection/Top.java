package org.topicary.cli.collection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.query.Listing;
import picocli.CommandLine.Option;

/** How much of a ranked list to print. What is left out is said. */
final class Top {
    /** The largest page that all of these lists give. */
    private static final int PAGE = 100;

    static final int USUAL = 10;

    @Option(names = "--top", paramLabel = "N", description = "How many to list. Left out, the first 10, or 25 phrases.")
    @Nullable
    Integer wanted;

    <T> List<T> of(String what, Function<PageQuery, Listing<T>> pages) {
        return of(what, USUAL, pages);
    }

    /** Follows the list's cursors as far as need be. */
    <T> List<T> of(String what, int usual, Function<PageQuery, Listing<T>> pages) {
        int most = requireNonNullElse(wanted, usual);
        Listing<T> page = pages.apply(PageQuery.first(Math.min(most, PAGE)));
        var items = new ArrayList<>(page.items());
        while (items.size() < Math.min(most, page.totalCount()) && page.next() != null) {
            page = pages.apply(new PageQuery(Math.min(most - items.size(), PAGE), page.next()));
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
