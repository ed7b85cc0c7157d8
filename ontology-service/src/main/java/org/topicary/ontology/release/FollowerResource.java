package org.topicary.ontology.release;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.SnapshotFiles;
import org.topicary.platform.work.Workers;

/** What the other services fetch in order to follow releases. The gateway does not route here. */
@Path("/internal")
class FollowerResource {
    private final Releases releases;
    private final SnapshotFiles snapshots;
    private final Workers workers;

    FollowerResource(Releases releases, SnapshotFiles snapshots, Workers workers) {
        this.releases = releases;
        this.snapshots = snapshots;
        this.workers = workers;
    }

    @GET
    @Path("releases")
    @Operation(hidden = true)
    public Uni<List<Release>> current() {
        return releases.current();
    }

    @GET
    @Path("snapshots/{scheme}/{version}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public Uni<byte[]> snapshot(@RestPath String scheme, @RestPath String version) {
        return releases.find(scheme, version).chain(release -> workers.run(() -> snapshots.bytes(release)));
    }
}
