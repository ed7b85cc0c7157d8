package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicPath;

/** The routes of ontology-service that GraphQL is made of. */
@RegisterRestClient(configKey = "ontology-service")
@Path("/api/v1/schemes")
public interface OntologyClient {
    @GET
    Uni<List<Release>> schemes();

    @GET
    @Path("{scheme}")
    Uni<Release> scheme(@RestPath String scheme, @RestQuery @Nullable String version);

    @POST
    @Path("{scheme}/topics/lookup")
    Uni<List<TopicDetail>> topics(@RestPath String scheme, @RestQuery String version, List<String> labelsOrIris);

    @GET
    @Path("{scheme}/roots")
    Uni<List<TopicDetail>> roots(@RestPath String scheme, @RestQuery String version);

    @GET
    @Path("{scheme}/paths")
    Uni<List<TopicPath>> paths(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int limit);

    @POST
    @Path("{scheme}/releases")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<Job> load(
            @RestPath String scheme,
            @RestQuery @Nullable String title,
            @HeaderParam("Authorization") @Nullable String authorization,
            byte[] file);
}
