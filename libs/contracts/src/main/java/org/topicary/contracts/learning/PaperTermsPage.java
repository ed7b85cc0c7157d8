package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

public record PaperTermsPage(
        List<PaperTerms> papers, int totalCount, @Nullable String next) {}
