package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningRun;

@Path("/api/v1/collections/{collection}/learning-runs")
public interface LearningRoutes {

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Starts a job that learns a scheme from the collection's terms. The body, if there is one, is a controlled vocabulary")
    Uni<Job> learn(
            @RestPath String collection,
            @BeanParam LearningQuery query,
            @RestQuery @Nullable String fileName,
            InputStream vocabulary);

    @GET
    @Operation(summary = "The finished runs on a collection, the newest first: your own or, for an editor, all")
    Uni<List<LearningRun>> learningRuns(@RestPath String collection);
}
