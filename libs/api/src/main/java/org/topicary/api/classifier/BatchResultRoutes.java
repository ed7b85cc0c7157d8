package org.topicary.api.classifier;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;

@Path("/api/v1/batches/{id}")
public interface BatchResultRoutes {

    @GET
    @Path("results")
    @Produces("application/x-ndjson")
    @RestStreamElementType(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "A batch's results as JSON Lines, in input order",
            description =
                    "The stream follows the batch to its end, and breaks off if the batch fails or is cancelled. With follow=false it ends at the first result that is not there yet.")
    Multi<byte[]> batchResults(
            @RestPath String id,
            @RestQuery @DefaultValue("0") int from,
            @RestQuery @Between(min = 1) @Nullable Integer limit,
            @RestQuery @DefaultValue("true") boolean follow);

    @DELETE
    @Operation(summary = "Cancels a batch if it still runs, and deletes its results")
    Uni<Void> deleteBatch(@RestPath String id);
}
