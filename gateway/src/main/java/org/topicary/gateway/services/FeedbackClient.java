package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.Erasure;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.feedback.PersonalData;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.feedback.SheetReport;
import org.topicary.contracts.feedback.Tally;

/** The routes of feedback-service that GraphQL is made of. */
@RegisterRestClient(configKey = "feedback-service")
@Path("/api/v1")
public interface FeedbackClient {
    @POST
    @Path("schemes/{scheme}/feedback/comments")
    Uni<Contribution> comment(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme, NewComment comment);

    @POST
    @Path("schemes/{scheme}/feedback/ratings")
    Uni<Contribution> rate(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme, NewRating rating);

    @GET
    @Path("schemes/{scheme}/feedback/ratings")
    Uni<List<Tally>> tallies(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery String topic);

    @GET
    @Path("schemes/{scheme}/feedback")
    Uni<ContributionPage> feedback(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery @Nullable ContributionKind kind,
            @RestQuery @Nullable String topic,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/feedback/flagged-branches")
    Uni<List<FlaggedBranch>> flaggedBranches(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme);

    @POST
    @Path("schemes/{scheme}/proposals/relations")
    Uni<Contribution> suggest(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery boolean keepComment,
            NewSuggestion suggestion);

    @POST
    @Path("schemes/{scheme}/proposals")
    Uni<Contribution> propose(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            NewProposal proposal);

    @POST
    @Path("schemes/{scheme}/review-sheet")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<SheetReport> returnSheet(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery String fileName,
            byte[] file);

    @GET
    @Path("proposals")
    Uni<ProposalPage> queue(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestQuery @Nullable String scheme,
            @RestQuery List<ProposalStatus> status,
            @RestQuery @Nullable ProposalSource source,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("proposals/{id}")
    Uni<Proposal> proposal(@HeaderParam("Authorization") @Nullable String authorization, @RestPath String id);

    @POST
    @Path("proposals/{id}/remarks")
    Uni<Contribution> discuss(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String id, NewComment remark);

    @POST
    @Path("proposals/decisions")
    Uni<List<Proposal>> decide(@HeaderParam("Authorization") @Nullable String authorization, Decision decision);

    @GET
    @Path("me/contributions")
    Uni<ContributionPage> myContributions(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestQuery @Nullable ContributionKind kind,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("me/contributions/export")
    Uni<PersonalData> export(@HeaderParam("Authorization") @Nullable String authorization);

    @PATCH
    @Path("me/contributions/{id}")
    Uni<Contribution> editContribution(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String id, ContributionEdit edit);

    @DELETE
    @Path("me/contributions/{id}")
    Uni<Contribution> retract(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String id,
            @RestQuery @Nullable Integer revision);

    @DELETE
    @Path("me/contributions")
    Uni<Erasure> erase(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestQuery boolean all,
            @RestQuery @Nullable ContributionKind kind,
            @RestQuery @Nullable Integer count);
}
