package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

public record PaperTermsPage(
        List<PaperTerms> papers, int totalCount, @Nullable String next) implements Paged<PaperTerms> {
    @Override
    public List<PaperTerms> items() {
        return papers;
    }
}
