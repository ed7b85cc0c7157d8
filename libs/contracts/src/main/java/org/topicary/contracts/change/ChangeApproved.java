package org.topicary.contracts.change;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.user.Person;

/** A proposal that an editor has accepted, on its way to the draft. The event's id names this one approval. */
public record ChangeApproved(
        String scheme,
        long proposal,
        Change change,
        Person editor,
        @Nullable String reason) {}
