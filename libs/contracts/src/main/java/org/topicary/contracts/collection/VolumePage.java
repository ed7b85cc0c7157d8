package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/**
 * Volumes, by name.
 *
 * @param papersInNoVolume those that name no book or journal, where volumes are titles
 */
public record VolumePage(
        List<Volume> volumes, int totalCount, @Nullable String next, int papersInNoVolume) implements Paged<Volume> {
    @Override
    public List<Volume> items() {
        return volumes;
    }
}
