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
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;

@Path("/api/v1/proposals")
public interface ReviewRoutes {

    @GET
    @Operation(
            summary =
                    "A page of the review queue, of one scheme or of all. Without a status, what waits for a decision")
    Uni<ProposalPage> queue(
            @RestQuery @Nullable String scheme,
            @RestQuery List<ProposalStatus> status,
            @RestQuery @Nullable ProposalSource source,
            @BeanParam PageQuery page);

    @GET
    @Path("{id}")
    @Operation(summary = "A proposal, for editors and for those who suggested or discussed it")
    Uni<Proposal> proposal(@RestPath String id);

    @POST
    @Path("{id}/remarks")
    @Operation(summary = "Adds to the discussion of a proposal that you may see")
    Uni<Contribution> discuss(@RestPath String id, NewComment remark);

    @POST
    @Path("decisions")
    @Operation(summary = "Accepts, amends, rejects or reopens proposals, all or none")
    Uni<List<Proposal>> decide(Decision decision);
}
