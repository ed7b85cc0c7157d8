package org.topicary.contracts.draft;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeState;

/**
 * A change, with who made it, when and why.
 *
 * @param proposal the id of the proposal that it came from
 * @param conflict why it no longer applies
 * @param version the release that it first appeared in
 */
public record DraftChange(
        String id,
        Change change,
        String summary,
        ChangeState state,
        String editor,
        Instant madeAt,
        @Nullable String reason,
        @Nullable String proposal,
        @Nullable String conflict,
        @Nullable String version) {}
