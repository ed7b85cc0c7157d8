package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.query.Listing;

@Path("/api/v1/batches")
public interface BatchListRoutes {

    @GET
    @Operation(summary = "A page of the jobs of your batches, the newest first")
    Uni<Listing<Job>> batches(
            @RestQuery @DefaultValue("50") @Between(min = 1, max = 500) int first, @RestQuery @Nullable String after);
}
