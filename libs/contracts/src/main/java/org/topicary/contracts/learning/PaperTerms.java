package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A paper under a run's vocabulary.
 *
 * @param given the terms that it came with
 * @param missing the terms that it mentions but was not given
 * @param refined both together, with each synonym replaced by its term, and without the terms that were dropped
 */
public record PaperTerms(
        String key,
        @Nullable String id,
        @Nullable String title,
        List<String> given,
        List<String> missing,
        List<String> refined) {}
