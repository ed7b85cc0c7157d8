package org.topicary.ontology.release;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/schemes")
class SchemeResource {
    private final ServedReleases served;

    SchemeResource(ServedReleases served) {
        this.served = served;
    }

    @GET
    @NonBlocking
    @Operation(summary = "The current release of every scheme")
    public List<Release> schemes() {
        return served.all();
    }
}
