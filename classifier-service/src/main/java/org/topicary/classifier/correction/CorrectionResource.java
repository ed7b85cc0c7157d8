package org.topicary.classifier.correction;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.classifier.CorrectionRoutes;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Roles;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.Correction;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Listing;
import org.topicary.formats.table.CellText;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;
import org.topicary.platform.problem.PartialAnswer;

@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class CorrectionResource implements CorrectionRoutes {
    private static final List<String> COLUMNS =
            List.of("key", "id", "doi", "title", "correction", "topic", "iri", "corrected by", "corrected at");

    private final CurrentVertxRequest request;
    private final Database database;
    private final Catalogue catalogue;
    private final CorrectionStore store;
    private final SecurityIdentity caller;

    CorrectionResource(
            Database database,
            Catalogue catalogue,
            CorrectionStore store,
            SecurityIdentity caller,
            CurrentVertxRequest request) {
        this.request = request;
        this.database = database;
        this.catalogue = catalogue;
        this.store = store;
        this.caller = caller;
    }

    @Override
    @Blocking
    public Uni<CorrectedPaper> correctPaper(String collection, @Nullable CorrectionRequest correction) {
        if (correction == null) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must name a paper, and topics to add, confirm or remove.");
        }
        CollectionScheme where = open(collection, correction.scheme());
        String author = People.of(caller).name();
        return database.transaction(session -> store.correct(session, where, correction, author));
    }

    @Override
    @Blocking
    public Uni<CorrectedPaper> undoCorrection(
            String collection, @Nullable String paper, @Nullable String scheme, @Nullable String expectedRevision) {
        CollectionScheme where = open(collection, scheme);
        return database.transaction(session -> store.undo(session, where, paper, expectedRevision));
    }

    @Override
    @Blocking
    public Uni<Listing<CorrectedPaper>> correctedPapers(String collection, @Nullable String scheme, PageQuery page) {
        CollectionScheme where = open(collection, scheme);
        int total = store.count(where);
        return Uni.createFrom()
                .item(new Listing<>(
                        store.page(where, page.parse()), total, page.parse().next(total)));
    }

    @Override
    public Response exportCorrections(String collection, @Nullable String scheme) {
        CollectionScheme where = open(collection, scheme);
        return Response.ok(PartialAnswer.guard(request.getCurrent(), out -> {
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
