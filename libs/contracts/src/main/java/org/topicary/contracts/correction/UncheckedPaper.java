package org.topicary.contracts.correction;

import io.smallrye.graphql.api.Nullable;

/**
 * A paper that nobody has corrected or confirmed yet.
 *
 * @param certainty how sure the tagger is of it, from 0 to 1
 */
public record UncheckedPaper(
        String key, @Nullable String id, @Nullable String title, double certainty) {}
