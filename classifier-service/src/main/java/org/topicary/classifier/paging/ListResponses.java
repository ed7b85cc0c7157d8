package org.topicary.classifier.paging;

import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Listing;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;

/** The answers of the routes that give a page as a bare array. */
public final class ListResponses {
    public static final String DESCRIPTION =
            "The header " + Listing.TOTAL_COUNT + " has the length of the whole list, and " + Listing.NEXT_CURSOR
                    + " the value of 'after' for its next page.";

    private ListResponses() {}

    /** For a list whose items are costly. */
    public static Page page(String first, @Nullable String after, int maxSize) {
        QueryParameters.between("first", first, 1, maxSize);
        return Page.of(first, after);
    }

    /** Only the page's own items are read, so the list may make them on demand. */
    public static <T> RestResponse<List<T>> cut(Page page, List<T> all) {
        return answer(page, part(page, all), all.size());
    }

    public static <T> List<T> part(Page page, List<T> all) {
        return IntStream.range(page.start(), Math.min(all.size(), page.start() + page.size()))
                .mapToObj(all::get)
                .toList();
    }

    public static <T> RestResponse<List<T>> answer(Page page, List<T> items, int total) {
        return RestResponse.ResponseBuilder.ok(items)
                .header(Listing.TOTAL_COUNT, total)
                .header(Listing.NEXT_CURSOR, page.next(total))
                .build();
    }
}
