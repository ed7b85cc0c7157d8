package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** The likeliest first or, of decided pairs, the latest. */
public record DuplicatePage(
        List<Duplicate> duplicates,
        int totalCount,
        @Nullable String next) implements Paged<Duplicate> {
    @Override
    public List<Duplicate> items() {
        return duplicates;
    }
}
