package org.topicary.api.feedback;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.Erasure;
import org.topicary.contracts.feedback.PersonalData;

/** What the caller has contributed. */
@Path("/api/v1/me/contributions")
public interface ContributionRoutes {

    @GET
    @Operation(summary = "A page of your contributions, the newest first")
    Uni<ContributionPage> myContributions(@RestQuery @Nullable ContributionKind kind, @BeanParam PageQuery page);

    @GET
    @Path("export")
    @Operation(summary = "All that is held about you")
    Uni<PersonalData> export();

    @PATCH
    @Path("{id}")
    @Operation(summary = "Edits one of your contributions. A suggestion of something else gets a new id")
    Uni<Contribution> editContribution(@RestPath String id, ContributionEdit edit);

    @DELETE
    @Path("{id}")
    @Operation(summary = "Retracts one of your contributions")
    Uni<Contribution> retract(@RestPath String id, @RestQuery @Nullable Integer revision);

    @DELETE
    @Operation(
            summary =
                    "Erases all your contributions, or all of one kind, if their count is still the one given. It needs all=true, so that a missing id erases nothing")
    Uni<Erasure> erase(
            @RestQuery @DefaultValue("false") boolean all,
            @RestQuery @Nullable ContributionKind kind,
            @RestQuery @Nullable Integer count);
}
