package org.topicary.ontology.linkeddata;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.platform.release.ServedReleases;

@Path("/.well-known/void")
class WellKnownResource {
    private final ServedReleases served;

    WellKnownResource(ServedReleases served) {
        this.served = served;
    }

    @GET
    @Operation(summary = "The description of every current release in VoID")
    public Response datasets(RoutingContext http) {
        return DatasetResource.describe(served.all(), http);
    }
}
