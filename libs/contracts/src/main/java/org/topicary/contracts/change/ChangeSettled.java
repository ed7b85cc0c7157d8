package org.topicary.contracts.change;

import io.smallrye.graphql.api.Nullable;

/**
 * What has become of an approved change.
 *
 * @param approval the id of the event that approved it
 * @param change as the draft took it, with the IRIs of new topics
 * @param detail why it is in conflict or was undone, or the version that has it
 */
public record ChangeSettled(
        long proposal,
        String approval,
        Change change,
        ChangeState state,
        @Nullable String detail) {}
