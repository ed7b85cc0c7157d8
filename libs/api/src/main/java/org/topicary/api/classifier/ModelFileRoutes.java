package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.model.ModelDetail;

/** Moves models between stacks. */
@Path("/api/v1/models/{model}")
public interface ModelFileRoutes {

    @GET
    @Path("export")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "A version of your model as a file. It holds the titles and the subjects of the training papers")
    Response exportModel(@RestPath String model);

    @POST
    @Path("import")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Adds the exported model in the body as the next version of this name")
    Uni<ModelDetail> importModel(
            @RestPath String model,
            @RestQuery @Parameter(description = "Left out, the one with the id that it was trained on") @Nullable
                    String scheme,
            InputStream body);
}
