package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;

/**
 * A conference has been published, for the first time or again, or has been withdrawn.
 *
 * @param id of this publication. The {@code paper.classified} events of its papers have it in their subject
 */
public record Publication(String name, String id, @Nullable String scheme, int paperCount, boolean withdrawn) {
    public static final String SUBJECT = "conference/";
}
