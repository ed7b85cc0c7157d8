package org.topicary.platform.release;

import jakarta.inject.Singleton;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotFormat;

/** Snapshots on disk, by the hash of their release. The folder may be emptied at any time. */
@Singleton
public final class SnapshotFiles {
    private final ReleaseSource source;
    private final DiskCache cache;

    SnapshotFiles(ReleaseSource source, DiskCache cache) {
        this.source = source;
        this.cache = cache;
    }

    public byte[] bytes(Release release) {
        return cache.get(name(release.hash()), () -> source.snapshot(release));
    }

    /** Saves deriving a snapshot again that is at hand already. */
    public void offer(String hash, Snapshot snapshot) {
        cache.put(name(hash), SnapshotFormat.write(snapshot));
    }

    private static String name(String hash) {
        return hash + ".snapshot-" + SnapshotFormat.VERSION;
    }
}
