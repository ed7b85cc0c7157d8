package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** Papers, by title. */
public record ConferencePaperPage(
        List<ConferencePaper> papers,
        int totalCount,
        @Nullable String next) {}
