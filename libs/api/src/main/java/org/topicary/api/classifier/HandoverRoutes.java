package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.learning.ProposedRelations;

/** The two ways in which a run's result reaches editors. */
@Path("/api/v1/collections/{collection}/learning-runs/{run}")
public interface HandoverRoutes {

    @POST
    @Path("draft")
    @Operation(summary = "Begins a new scheme, whose draft holds the run's terms and relations, each with its evidence")
    Uni<BegunScheme> draftLearningRun(
            @RestPath String collection,
            @RestPath String run,
            @RestQuery String scheme,
            @RestQuery @Nullable String title);

    @POST
    @Path("proposals")
    @Operation(
            summary =
                    "Sends to the review queue the surest of the relations that the revised scheme lacks, that the queue does not have yet and that editors have not decided on")
    Uni<ProposedRelations> proposeLearningRun(
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @DefaultValue("100") @Between(min = 1, max = 5000) int first);
}
