package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;

@Path("/api/v1/schemes/{scheme}/batches")
public interface BatchRoutes {

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that classifies every paper in the body, a file or an archive of files")
    Uni<Job> submitBatch(
            @RestPath String scheme,
            @BeanParam ClassifyQuery query,
            @RestQuery @DefaultValue("upload") String fileName,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            InputStream papers);
}
