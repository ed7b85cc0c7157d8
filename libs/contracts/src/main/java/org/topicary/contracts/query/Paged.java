package org.topicary.contracts.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list, whatever its record calls the items in JSON. */
public interface Paged<T> {
    /** The constructor of a record that has nothing else. */
    interface Factory<T, P> {
        P of(List<T> items, int totalCount, @Nullable String next);
    }

    List<T> items();

    int totalCount();

    /** The cursor of the following page, to be sent as {@code after}. Null on the last. */
    @Nullable
    String next();
}
