package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.model.ModelUse;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.model.Retraining;

/** The routes of classifier-service for trained models. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1/models")
public interface ModelClient {
    @GET
    Uni<List<ModelVersion>> models(
            @RestQuery @Nullable String scheme, @HeaderParam("Authorization") @Nullable String authorization);

    @GET
    @Path("{model}")
    Uni<ModelDetail> model(@RestPath String model, @HeaderParam("Authorization") @Nullable String authorization);

    @POST
    @Path("{model}/versions")
    Uni<Job> train(
            @RestPath String model,
            @RestQuery String scheme,
            @RestQuery String collection,
            @RestQuery @Nullable Mode mode,
            @HeaderParam("Authorization") @Nullable String authorization);

    @POST
    @Path("{model}/use")
    Uni<ModelUse> use(
            @RestPath String model,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String expected,
            @HeaderParam("Authorization") @Nullable String authorization);

    @PUT
    @Path("{model}/published/{published}")
    Uni<ModelVersion> publish(
            @RestPath String model,
            @RestPath boolean published,
            @HeaderParam("Authorization") @Nullable String authorization);

    @PUT
    @Path("{model}/threshold/{threshold}")
    Uni<ModelVersion> setThreshold(
            @RestPath String model,
            @RestPath double threshold,
            @HeaderParam("Authorization") @Nullable String authorization);

    @DELETE
    @Path("{model}")
    Uni<List<ModelVersion>> delete(
            @RestPath String model, @HeaderParam("Authorization") @Nullable String authorization);

    @GET
    @Path("{model}/retraining")
    Uni<Retraining> retraining(@RestPath String model, @HeaderParam("Authorization") @Nullable String authorization);

    @PUT
    @Path("{model}/retraining")
    Uni<Retraining> scheduleRetraining(
            @RestPath String model,
            @RestQuery @Nullable Integer after,
            @RestQuery List<String> collection,
            @HeaderParam("Authorization") @Nullable String authorization);

    @POST
    @Path("{model}/retraining")
    Uni<Job> retrain(@RestPath String model, @HeaderParam("Authorization") @Nullable String authorization);
}
