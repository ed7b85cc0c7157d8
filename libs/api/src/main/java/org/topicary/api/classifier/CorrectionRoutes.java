package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.MediaTypes;
import org.topicary.api.PageQuery;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.query.Listing;

/** For a collection's owner, and for the editors who may see it. */
@Path("/api/v1/collections/{collection}/corrections")
public interface CorrectionRoutes {

    @POST
    @Operation(
            summary =
                    "Adds, confirms and removes topics of one paper. That overrules every later tagging, and is training data")
    Uni<CorrectedPaper> correctPaper(@RestPath String collection, @Nullable CorrectionRequest correction);

    @POST
    @Path("undo")
    @Operation(summary = "Takes back the last change of a paper's corrections")
    Uni<CorrectedPaper> undoCorrection(
            @RestPath String collection,
            @RestQuery @Parameter(description = "Its id, its DOI or its key") @Nullable String paper,
            @RestQuery @Nullable String scheme,
            @RestQuery @Parameter(description = "Any other revision is a conflict") @Nullable String expectedRevision);

    @GET
    @Operation(summary = "The corrected papers, with the latest change first")
    Uni<Listing<CorrectedPaper>> correctedPapers(
            @RestPath String collection, @RestQuery @Nullable String scheme, @BeanParam PageQuery page);

    @GET
    @Path("export")
    @Produces(MediaTypes.CSV)
    @Operation(summary = "All corrections as CSV, one to a row")
    Response exportCorrections(@RestPath String collection, @RestQuery @Nullable String scheme);
}
