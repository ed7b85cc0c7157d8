package org.topicary.api.common;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.job.Job;

@Path("/api/v1/jobs/{id}")
public interface JobRoutes {

    @GET
    @Operation(summary = "The state of one of your jobs")
    Uni<Job> job(@RestPath String id);

    @POST
    @Path("cancel")
    @Operation(summary = "Cancels one of your jobs, unless it has ended")
    Uni<Job> cancelJob(@RestPath String id);
}
