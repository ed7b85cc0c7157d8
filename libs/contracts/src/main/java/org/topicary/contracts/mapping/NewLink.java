package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;

/**
 * A link that an editor states, with classes named by id, label or IRI.
 *
 * @param target left out to say that there is no counterpart
 * @param relation left out, that under which the link is accepted already, or else exact
 */
public record NewLink(
        String source, @Nullable String target, @Nullable MatchRelation relation) {}
