package org.topicary.api.gateway;

import io.smallrye.mutiny.Uni;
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
import org.topicary.api.Between;
import org.topicary.contracts.status.DeadLetter;

@Path("/api/v1/dead-letters")
public interface AllDeadLettersRoutes {

    @GET
    @Operation(summary = "The oldest of the Kafka records that could not be handled, of one service or of all")
    Uni<List<DeadLetter>> deadLetters(
            @RestQuery @Nullable String service,
            @RestQuery @DefaultValue("100") @Between(min = 1, max = 1000) int first);

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Sends a dead letter to its topic again, and takes it off the list")
    Uni<DeadLetter> replayDeadLetter(@RestPath String id);

    @DELETE
    @Path("{id}")
    @Operation(summary = "Takes a dead letter off the list")
    Uni<DeadLetter> discardDeadLetter(@RestPath String id);
}
