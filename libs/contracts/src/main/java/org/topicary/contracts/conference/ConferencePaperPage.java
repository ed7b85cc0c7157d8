package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/**
 * Papers, by title.
 *
 * @param beingTagged whether their topics are still to come, so that a search by topic may be incomplete
 */
public record ConferencePaperPage(
        List<ConferencePaper> papers,
        int totalCount,
        @Nullable String next,
        boolean beingTagged) implements Paged<ConferencePaper> {
    @Override
    public List<ConferencePaper> items() {
        return papers;
    }
}
