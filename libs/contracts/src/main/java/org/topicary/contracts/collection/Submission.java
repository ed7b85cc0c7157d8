package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * An editor's choice of topics for a volume. Those of the report that are not named count as declined.
 *
 * @param size that of the report which the editor saw
 * @param revision that report's. If it has other topics now, or has been submitted since, the submission is a conflict
 */
public record Submission(
        @Nullable String volume,
        @Nullable String scheme,
        List<String> topics,
        @Nullable String mapTo,
        @Nullable Integer size,
        @Nullable String revision) {
    /** Of the report as it stands when the submission arrives. */
    public Submission(
            @Nullable String volume,
            @Nullable String scheme,
            List<String> topics,
            @Nullable String mapTo,
            @Nullable Integer size) {
        this(volume, scheme, topics, mapTo, size, null);
    }
}
