package org.topicary.ontology.release;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Snapshot;

/**
 * Triples that wait for their release, with the snapshot that they give.
 *
 * @param blob where they have just been written. There is none where an earlier release has them
 */
public record StoredContent(String hash, @Nullable UUID blob, int tripleCount, Snapshot snapshot) {
    public static StoredContent of(Release release, Snapshot snapshot) {
        return new StoredContent(release.hash(), null, release.tripleCount(), snapshot);
    }
}
