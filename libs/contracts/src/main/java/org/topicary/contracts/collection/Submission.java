package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * An editor's choice of topics for a volume. Those of the report that are not named count as declined.
 *
 * @param size that of the report which the editor saw
 */
public record Submission(
        @Nullable String volume,
        @Nullable String scheme,
        List<String> topics,
        @Nullable String mapTo,
        @Nullable Integer size) {}
