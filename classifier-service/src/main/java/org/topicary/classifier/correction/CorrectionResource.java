package org.topicary.classifier.correction;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.paging.ListResponses;
import org.topicary.classifier.report.Exports;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Roles;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.Correction;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.formats.table.CellText;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;
import org.topicary.platform.problem.PartialAnswer;

/** For a collection's owner, and for the editors who may see it. */
@Path("/api/v1/collections/{collection}/corrections")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class CorrectionResource {
    private static final List<String> COLUMNS =
            List.of("key", "id", "doi", "title", "correction", "topic", "iri", "corrected by", "corrected at");

    private final Database database;
    private final Catalogue catalogue;
    private final CorrectionStore store;
    private final SecurityIdentity caller;

    CorrectionResource(Database database, Catalogue catalogue, CorrectionStore store, SecurityIdentity caller) {
        this.database = database;
        this.catalogue = catalogue;
        this.store = store;
        this.caller = caller;
    }

    @POST
    @Operation(
            summary =
                    "Adds, confirms and removes topics of one paper. That overrules every later tagging, and is training data")
    public CorrectedPaper correctPaper(@RestPath String collection, @Nullable CorrectionRequest correction) {
        if (correction == null) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must name a paper, and topics to add, confirm or remove.");
        }
        CollectionScheme where = open(collection, correction.scheme());
        String author = People.of(caller).name();
        return database.await(session -> store.correct(session, where, correction, author));
    }

    @POST
    @Path("undo")
    @Operation(summary = "Takes back the last change of a paper's corrections")
    public CorrectedPaper undoCorrection(
            @RestPath String collection,
            @RestQuery @Parameter(description = "Its id, its DOI or its key") @Nullable String paper,
            @RestQuery @Nullable String scheme,
            @RestQuery @Parameter(description = "Any other revision is a conflict") @Nullable String expectedRevision) {
        CollectionScheme where = open(collection, scheme);
        return database.await(session -> store.undo(session, where, paper, expectedRevision));
    }

    @GET
    @Operation(summary = "The corrected papers, with the latest change first", description = ListResponses.DESCRIPTION)
    public RestResponse<List<CorrectedPaper>> correctedPapers(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        Page page = Page.of(first, after);
        CollectionScheme where = open(collection, scheme);
        return ListResponses.answer(page, store.page(where, page), store.count(where));
    }

    @GET
    @Path("export")
    @Produces(Exports.CSV)
    @Operation(summary = "All corrections as CSV, one to a row")
    public Response exportCorrections(
            @RestPath String collection, @RestQuery @Nullable String scheme, @Context RoutingContext request) {
        CollectionScheme where = open(collection, scheme);
        return Response.ok(PartialAnswer.guard(request, out -> {
                    try (CsvWriter csv =
                            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                        csv.writeRecord(COLUMNS);
                        store.forEach(
                                where, paper -> paper.corrections().forEach(each -> csv.writeRecord(row(paper, each))));
                    }
                }))
                .header("Content-Disposition", "attachment; filename=\"corrections.csv\"")
                .build();
    }

    private static List<String> row(CorrectedPaper paper, Correction correction) {
        return Stream.<@Nullable String>of(
                        paper.key(),
                        paper.id(),
                        paper.doi(),
                        paper.title(),
                        Constants.slug(correction.kind()),
                        correction.label(),
                        correction.iri(),
                        correction.correctedBy(),
                        correction.correctedAt().toString())
                .map(cell -> CellText.guarded(requireNonNullElse(cell, "")))
                .toList();
    }

    private CollectionScheme open(String collection, @Nullable String scheme) {
        return store.open(catalogue.findToCorrect(collection).await().indefinitely(), scheme);
    }
}
