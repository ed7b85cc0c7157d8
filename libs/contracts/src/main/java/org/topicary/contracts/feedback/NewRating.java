package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/** A rating of a topic or, with a relation and a target, of that relation. It replaces the person's earlier one. */
public record NewRating(
        String topic,
        @Nullable PlainRelation relation,
        @Nullable String target,
        Verdict verdict,
        @Nullable String comment) {}
