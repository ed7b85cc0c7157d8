package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.correction.DeskPaper;
import org.topicary.contracts.correction.UncheckedPaper;
import org.topicary.contracts.query.Listing;
import org.topicary.contracts.query.Page;

/** Which papers to correct next, and what it takes to correct one. */
@Path("/api/v1/collections/{collection}/desk")
public interface DeskRoutes {

    @GET
    @Operation(
            summary = "The papers that nobody has corrected or confirmed, those that the tagger is least sure of first")
    Uni<Listing<UncheckedPaper>> uncheckedPapers(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @DefaultValue("10") @Between(min = 1, max = Page.MAX_SIZE) int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("paper")
    @Operation(
            summary =
                    "One paper with its corrections, the tagger's topics and their evidence, and the next best topics")
    Uni<DeskPaper> deskPaper(
            @RestPath String collection,
            @RestQuery @Parameter(description = "Its id, its DOI or its key") @Nullable String paper,
            @RestQuery @Nullable String scheme);
}
