package org.topicary.platform.release;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotFormat;

/** The graphs of releases, in memory. */
@Singleton
public final class Snapshots extends ReleaseCache<Snapshot> {
    Snapshots(SnapshotFiles files) {
        super(release -> {
            try {
                return SnapshotFormat.read(files.bytes(release));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
