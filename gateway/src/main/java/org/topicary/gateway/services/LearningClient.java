package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.DroppedTermPage;
import org.topicary.contracts.learning.LearnedTermPage;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.PaperTermsPage;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.learning.TaxonomyScores;

/** The routes of the learner in classifier-service. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1/collections/{collection}/learning-runs")
public interface LearningClient {
    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<Job> learn(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query,
            @RestQuery List<String> seed,
            byte[] vocabulary);

    @GET
    Uni<List<LearningRun>> runs(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String collection);

    @GET
    @Path("{run}")
    Uni<LearningRun> run(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run);

    @DELETE
    @Path("{run}")
    Uni<LearningRun> delete(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run);

    @GET
    @Path("{run}/terms")
    Uni<LearnedTermPage> terms(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{run}/dropped")
    Uni<DroppedTermPage> dropped(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("{run}/papers")
    Uni<PaperTermsPage> papers(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("{run}/evaluation")
    Uni<TaxonomyScores> evaluation(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery String gold);

    @POST
    @Path("{run}/draft")
    Uni<BegunScheme> draft(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery String scheme,
            @RestQuery @Nullable String title);

    @POST
    @Path("{run}/proposals")
    Uni<ProposedRelations> propose(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery String first);
}
