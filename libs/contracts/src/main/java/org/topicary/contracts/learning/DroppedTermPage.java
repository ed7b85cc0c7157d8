package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

public record DroppedTermPage(
        List<DroppedTerm> terms, int totalCount, @Nullable String next) implements Paged<DroppedTerm> {
    @Override
    public List<DroppedTerm> items() {
        return terms;
    }
}
