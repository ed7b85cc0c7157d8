package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.Retraining;

@Path("/api/v1/models/{model}/retraining")
public interface RetrainingRoutes {

    @GET
    @Operation(
            summary =
                    "What your model is trained on when it is trained again, when that is, and what came of the last time")
    Uni<Retraining> retraining(@RestPath String model);

    @PUT
    @Operation(
            summary = "Has your model trained again whenever enough papers have been corrected, or added with subjects",
            description =
                    "What is left out stays as it is. Only if an editor sets this does a new version replace the one in use.")
    Uni<Retraining> scheduleRetraining(
            @RestPath String model,
            @RestQuery @Parameter(description = "So many papers start a training. 0 means never") @Nullable
                    Integer after,
            @RestQuery @Parameter(description = "The collections to learn from, in place of those before")
                    List<String> collection);

    @POST
    @Operation(summary = "Starts a job that trains your model again now, and keeps the result unless it is worse")
    Uni<Job> retrainModel(@RestPath String model);
}
