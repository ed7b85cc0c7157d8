package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A part of a list of paths.
 *
 * @param totalCountExact false where there are too many to count, and so more than {@code totalCount}
 * @param next the cursor of the following page, if there is one
 */
public record PathPage(
        List<TopicPath> paths,
        int totalCount,
        boolean totalCountExact,
        @Nullable String next) {}
