package org.topicary.api.feedback;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewSuggestion;

@Path("/api/v1/schemes/{scheme}/proposals")
public interface SuggestionRoutes {

    @POST
    @Path("relations")
    @Operation(
            summary =
                    "Suggests a relation to an existing or a new topic. With keepComment, a comment is added to your earlier one and does not replace it")
    Uni<Contribution> suggest(
            @RestPath String scheme, @RestQuery @DefaultValue("false") boolean keepComment, NewSuggestion suggestion);

    @POST
    @Operation(summary = "Proposes any change")
    Uni<Contribution> propose(@RestPath String scheme, NewProposal proposal);
}
