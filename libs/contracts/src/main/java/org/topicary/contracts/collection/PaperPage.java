package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** Papers, in the order in which they were added. */
public record PaperPage(
        List<StoredPaper> papers, int totalCount, @Nullable String next) implements Paged<StoredPaper> {
    @Override
    public List<StoredPaper> items() {
        return papers;
    }
}
