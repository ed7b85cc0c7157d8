package org.topicary.contracts.learning;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;

/**
 * A finished run of the learner.
 *
 * @param collection its id
 * @param scheme the scheme that it revises
 * @param topTerms how many terms have no parent
 */
public record LearningRun(
        String id,
        String collection,
        LearningMethod method,
        TermSource source,
        boolean refined,
        List<String> seeds,
        @Nullable String scheme,
        int paperCount,
        int termCount,
        int topTerms,
        int parentLinks,
        int contributionLinks,
        int synonyms,
        int droppedCount,
        List<String> notes,
        String startedBy,
        Instant finishedAt) {}
