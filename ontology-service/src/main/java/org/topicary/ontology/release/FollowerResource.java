package org.topicary.ontology.release;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.topicary.api.ontology.FollowerRoutes;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.SnapshotFiles;
import org.topicary.platform.work.Workers;

class FollowerResource implements FollowerRoutes {
    private final Releases releases;
    private final SnapshotFiles snapshots;
    private final Workers workers;

    FollowerResource(Releases releases, SnapshotFiles snapshots, Workers workers) {
        this.releases = releases;
        this.snapshots = snapshots;
        this.workers = workers;
    }

    @Override
    public Uni<List<Release>> current() {
        return releases.current();
    }

    @Override
    public Uni<byte[]> snapshot(String scheme, String version) {
        return releases.find(scheme, version).chain(release -> workers.run(() -> snapshots.bytes(release)));
    }
}
