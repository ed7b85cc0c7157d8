package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The gateway does not route here. */
@Path("/internal/revoked-tokens")
public interface RevocationRoutes {

    @GET
    @Operation(hidden = true)
    Uni<List<String>> fingerprints();

    @POST
    @Operation(hidden = true)
    Uni<Void> revoke();
}
