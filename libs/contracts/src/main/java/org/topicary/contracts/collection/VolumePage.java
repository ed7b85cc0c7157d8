package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * Volumes, by name.
 *
 * @param papersInNoVolume those that name no book or journal, where volumes are titles
 */
public record VolumePage(
        List<Volume> volumes, int totalCount, @Nullable String next, int papersInNoVolume) {}
