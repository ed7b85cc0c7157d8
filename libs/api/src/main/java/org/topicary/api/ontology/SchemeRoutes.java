package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.scheme.Release;

@Path("/api/v1/schemes")
public interface SchemeRoutes {

    @GET
    @Operation(summary = "The current release of every scheme")
    Uni<List<Release>> schemes();
}
