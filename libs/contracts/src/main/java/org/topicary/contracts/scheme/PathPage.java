package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/**
 * A part of a list of paths.
 *
 * @param totalCountExact false where there are too many to count, and so more than {@code totalCount}
 */
public record PathPage(
        List<TopicPath> paths,
        int totalCount,
        boolean totalCountExact,
        @Nullable String next) implements Paged<TopicPath> {
    @Override
    public List<TopicPath> items() {
        return paths;
    }
}
