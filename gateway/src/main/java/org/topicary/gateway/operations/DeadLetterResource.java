package org.topicary.gateway.operations;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.gateway.services.DeadLetters;

@Path("/api/v1/dead-letters")
@RolesAllowed(Roles.ADMIN)
class DeadLetterResource {
    private final DeadLetters letters;

    DeadLetterResource(DeadLetters letters) {
        this.letters = letters;
    }

    @GET
    @Operation(summary = "The oldest of the Kafka records that could not be handled, of one service or of all")
    public Uni<List<DeadLetter>> deadLetters(
            @RestQuery @Nullable String service,
            @RestQuery @DefaultValue("100") String first,
            HttpServerRequest request) {
        return letters.list(service, first, request.getHeader("Authorization"));
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Sends a dead letter to its topic again, and takes it off the list")
    public Uni<DeadLetter> replayDeadLetter(@RestPath String id, HttpServerRequest request) {
        return letters.replay(id, request.getHeader("Authorization"));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Takes a dead letter off the list")
    public Uni<DeadLetter> discardDeadLetter(@RestPath String id, HttpServerRequest request) {
        return letters.discard(id, request.getHeader("Authorization"));
    }
}
