package org.topicary.api.common;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.status.DeadLetter;

/** This service's dead letters, for the gateway, which joins those of all services. */
@Path("/internal/dead-letters")
public interface DeadLetterRoutes {

    @GET
    @Operation(hidden = true)
    Uni<List<DeadLetter>> list(@RestQuery int first);

    @POST
    @Path("{id}/replay")
    @Operation(hidden = true)
    Uni<DeadLetter> replay(@RestPath String id);

    @DELETE
    @Path("{id}")
    @Operation(hidden = true)
    Uni<DeadLetter> discard(@RestPath String id);
}
