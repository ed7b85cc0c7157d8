package org.topicary.api.feedback;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.Tally;

@Path("/api/v1/schemes/{scheme}/feedback")
public interface OpinionRoutes {

    @POST
    @Path("comments")
    @Operation(summary = "Comments on the scheme as a whole")
    Uni<Contribution> comment(@RestPath String scheme, NewComment comment);

    @POST
    @Path("ratings")
    @Operation(summary = "Rates a topic or a relation, in the place of your earlier rating of it")
    Uni<Contribution> rate(@RestPath String scheme, NewRating rating);

    @GET
    @Path("ratings")
    @Operation(summary = "How a topic and its relations are rated")
    Uni<List<Tally>> tallies(@RestPath String scheme, @RestQuery String topic);

    @GET
    @Operation(summary = "A page of everybody's contributions, the newest first. A topic narrows them to its ratings")
    Uni<ContributionPage> feedback(
            @RestPath String scheme,
            @RestQuery @Nullable ContributionKind kind,
            @RestQuery @Nullable String topic,
            @BeanParam PageQuery page);

    @GET
    @Path("flagged-branches")
    @Operation(summary = "The branches that draw many negative ratings, the worst first")
    Uni<List<FlaggedBranch>> flaggedBranches(@RestPath String scheme);
}
