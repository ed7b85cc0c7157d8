package org.topicary.api.mapping;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.job.Job;

@Path("/api/v1/schemes/{scheme}/outside-links")
public interface LinkerRoutes {

    @POST
    @Operation(
            summary = "Starts a job that proposes links to outside knowledge bases, for all topics or for one branch")
    Uni<Job> proposeOutsideLinks(
            @RestPath String scheme,
            @RestQuery @Nullable String branch,
            @RestQuery @DefaultValue("0") @Between(min = 0, max = 1000) int doubtful);
}
