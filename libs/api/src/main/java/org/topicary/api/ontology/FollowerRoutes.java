package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.scheme.Release;

/** What the other services fetch in order to follow releases. The gateway does not route here. */
@Path("/internal")
public interface FollowerRoutes {

    @GET
    @Path("releases")
    @Operation(hidden = true)
    Uni<List<Release>> current();

    @GET
    @Path("snapshots/{scheme}/{version}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    Uni<byte[]> snapshot(@RestPath String scheme, @RestPath String version);
}
