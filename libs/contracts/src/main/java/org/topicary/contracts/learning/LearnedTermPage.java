package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

public record LearnedTermPage(
        List<LearnedTerm> terms, int totalCount, @Nullable String next) implements Paged<LearnedTerm> {
    @Override
    public List<LearnedTerm> items() {
        return terms;
    }
}
