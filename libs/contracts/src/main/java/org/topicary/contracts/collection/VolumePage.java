package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** Volumes, by name. */
public record VolumePage(
        List<Volume> volumes, int totalCount, @Nullable String next) {}
