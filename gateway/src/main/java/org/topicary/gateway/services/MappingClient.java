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
import org.topicary.contracts.mapping.DecisionReport;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingFile;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.mapping.NewLink;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.contracts.mapping.TopicMatch;

/** The routes of mapping-service that GraphQL is made of. */
@RegisterRestClient(configKey = "mapping-service")
public interface MappingClient {
    String MAPPING = "/api/v1/mappings/{source}/{target}";

    @GET
    @Path("/api/v1/mappings")
    Uni<List<MappingSummary>> mappings();

    @GET
    @Path(MAPPING)
    Uni<MappingSummary> mapping(@RestPath String source, @RestPath String target);

    @GET
    @Path(MAPPING + "/links")
    Uni<LinkPage> links(
            @RestPath String source,
            @RestPath String target,
            @RestQuery List<LinkStatus> status,
            @RestQuery @Nullable Integer top,
            @RestQuery boolean stale,
            @RestQuery @Nullable String topic,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path(MAPPING + "/network")
    Uni<List<TopLink>> network(@RestPath String source, @RestPath String target, @RestQuery int first);

    @POST
    @Path("/internal/matches/{scheme}")
    Uni<List<List<TopicMatch>>> matches(@RestPath String scheme, List<String> iris);

    @POST
    @Path("/internal/mappings/{source}/{target}/links")
    Uni<List<MappingLink>> linksOf(@RestPath String source, @RestPath String target, List<String> iris);

    @POST
    @Path("/api/v1/mapping-files")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<MappingFile> addFile(
            @HeaderParam("Authorization") @Nullable String authorization, @RestQuery String fileName, byte[] file);

    @POST
    @Path(MAPPING + "/runs")
    Uni<Job> run(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String source,
            @RestPath String target,
            MappingOptions options);

    @POST
    @Path(MAPPING + "/links")
    Uni<MappingLink> add(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String source,
            @RestPath String target,
            @RestQuery @Nullable String seen,
            NewLink link);

    @POST
    @Path(MAPPING + "/accept-proposed")
    Uni<DecisionReport> acceptProposed(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String source,
            @RestPath String target,
            @RestQuery double minScore,
            @RestQuery @Nullable Integer count);

    @POST
    @Path("/api/v1/mapping-links/{id}/accept")
    Uni<MappingLink> accept(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String id,
            @RestQuery @Nullable MatchRelation relation,
            @RestQuery @Nullable String seen);

    @POST
    @Path("/api/v1/mapping-links/{id}/reject")
    Uni<MappingLink> reject(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String id,
            @RestQuery @Nullable String seen);

    @POST
    @Path("/api/v1/schemes/{scheme}/outside-links")
    Uni<Job> proposeOutsideLinks(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery @Nullable String branch,
            @RestQuery int doubtful);
}
