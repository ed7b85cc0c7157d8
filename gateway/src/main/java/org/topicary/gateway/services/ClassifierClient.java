package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.job.Job;

/** The routes of classifier-service that GraphQL and the portal are made of. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1")
public interface ClassifierClient {
    @POST
    @Path("schemes/{scheme}/classify")
    Uni<Classification> classify(
            @RestPath String scheme,
            @RestQuery MultivaluedMap<String, String> options,
            @HeaderParam("Authorization") @Nullable String authorization,
            Paper paper);

    @POST
    @Path("schemes/{scheme}/batches")
    Uni<Job> submit(
            @RestPath String scheme,
            @RestQuery MultivaluedMap<String, String> options,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @HeaderParam("Authorization") @Nullable String authorization,
            List<Paper> papers);

    @GET
    @Path("batches")
    Uni<RestResponse<List<Job>>> batches(
            @RestQuery int first,
            @RestQuery @Nullable String after,
            @HeaderParam("Authorization") @Nullable String authorization);

    @GET
    @Path("batches/{id}/results")
    @Produces("application/x-ndjson")
    Uni<byte[]> results(
            @RestPath String id,
            @RestQuery int from,
            @RestQuery int limit,
            @RestQuery boolean follow,
            @HeaderParam("Authorization") @Nullable String authorization);

    @DELETE
    @Path("batches/{id}")
    Uni<Void> delete(@RestPath String id, @HeaderParam("Authorization") @Nullable String authorization);
}
