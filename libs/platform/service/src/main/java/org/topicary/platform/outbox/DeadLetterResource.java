package org.topicary.platform.outbox;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.Roles;
import org.topicary.contracts.status.DeadLetter;

/** This service's dead letters, for the gateway, which joins those of all services. */
@Path("/internal/dead-letters")
@RolesAllowed(Roles.ADMIN)
class DeadLetterResource {
    private final DeadLetterStore letters;

    DeadLetterResource(DeadLetterStore letters) {
        this.letters = letters;
    }

    @GET
    @Operation(hidden = true)
    public Uni<List<DeadLetter>> list(@RestQuery int first) {
        return letters.list(first);
    }

    @POST
    @Path("{id}/replay")
    @Operation(hidden = true)
    public Uni<DeadLetter> replay(@RestPath String id) {
        return letters.replay(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(hidden = true)
    public Uni<DeadLetter> discard(@RestPath String id) {
        return letters.discard(id);
    }
}
