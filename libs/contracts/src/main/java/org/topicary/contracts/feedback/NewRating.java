package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;

/**
 * A rating of a topic or, with a relation and a target, of that relation. It replaces the person's earlier one.
 *
 * @param comment left out, the earlier one stays; an empty one removes it
 * @param revision of the earlier rating as the person saw it, or 0 if they saw none. Given, it has to be so still
 */
public record NewRating(
        String topic,
        @Nullable PlainRelation relation,
        @Nullable String target,
        Verdict verdict,
        @Nullable String comment,
        @Nullable Integer revision) {
    public NewRating(
            String topic,
            @Nullable PlainRelation relation,
            @Nullable String target,
            Verdict verdict,
            @Nullable String comment) {
        this(topic, relation, target, verdict, comment, null);
    }
}
