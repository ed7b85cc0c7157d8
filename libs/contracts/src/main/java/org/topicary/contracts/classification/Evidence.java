package org.topicary.contracts.classification;

import io.smallrye.graphql.api.Nullable;
import java.util.Objects;

/**
 * Words of a paper. The offsets count UTF-16 units in the named field as it was sent.
 *
 * @param index which of the keywords is meant, from 0; absent for other fields
 */
public record Evidence(String field, @Nullable Integer index, int start, int end, String text) {
    public boolean overlaps(Evidence other) {
        return field.equals(other.field)
                && Objects.equals(index, other.index)
                && start < other.end
                && other.start < end;
    }
}
