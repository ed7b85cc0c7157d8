package org.topicary.platform.release;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.topicary.contracts.scheme.Release;

/** Where releases come from: the database for ontology-service, and ontology-service for the others. */
public interface ReleaseSource {
    /** The latest release of each scheme. */
    Uni<List<Release>> current();

    Uni<Release> find(String scheme, String version);

    /** The release's snapshot in {@link org.topicary.scheme.SnapshotFormat}. This blocks. */
    byte[] snapshot(Release release);
}
