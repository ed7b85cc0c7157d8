package org.topicary.gateway.collection;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.PageQuery;
import org.topicary.api.classifier.CorrectionRoutes;
import org.topicary.api.classifier.DeskRoutes;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.correction.DeskPaper;
import org.topicary.contracts.query.Listing;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.platform.remote.Clients;

/** The desk at which a collection's tags are corrected, and the list of what has been. */
@Path("/collections")
@Produces(MediaType.TEXT_HTML)
class DeskPages {
    private static final int PER_PAGE = 30;

    private final Shelves shelves;
    private final DeskRoutes deskRoutes = Clients.onBehalf(DeskRoutes.class);
    private final CorrectionRoutes correctionRoutes = Clients.onBehalf(CorrectionRoutes.class);

    /**
     * Where the visitor is.
     *
     * @param paper one to open, instead of the least sure
     * @param saved the one that they have just saved, and may undo
     */
    public record DeskQuery(
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String paper,
            @RestQuery @Between(min = 0, max = 100_000_000) int skip,
            @RestQuery @Nullable String saved) {

        Href desk(String collection) {
            return new Href("/collections")
                    .below(collection)
                    .below("desk")
                    .with("scheme", scheme)
                    .with("skip", skip == 0 ? null : skip);
        }
    }

    @CheckedTemplate(basePath = "collection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance desk(
                PageRequest visit, Shelf shelf, @Nullable Desk desk, int skipped, @Nullable CorrectedPaper saved);

        static native TemplateInstance corrections(PageRequest visit, Shelf shelf, Listing<CorrectedPaper> page);
    }

    DeskPages(Shelves shelves) {
        this.shelves = shelves;
    }

    @GET
    @Path("{id}/desk")
    public Uni<TemplateInstance> desk(@Context PageRequest visit, @RestPath String id, @BeanParam DeskQuery query) {
        visit.requireSignIn();
        int skipped = query.skip;
        return shelves.open(visit, id, query.scheme)
                .chain(shelf -> deskRoutes
                        .uncheckedPapers(id, query.scheme, 1, skipped == 0 ? null : "p" + skipped)
                        .chain(unchecked -> open(
                                        id,
                                        query.scheme,
                                        query.paper != null || unchecked.items().isEmpty()
                                                ? query.paper
                                                : unchecked.items().get(0).key())
                                .map(paper ->
                                        paper == null ? null : new Desk(shelf, paper, skipped, unchecked.totalCount())))
                        .chain(desk -> open(id, query.scheme, query.saved)
                                .map(saved -> Templates.desk(
                                        visit, shelf, desk, skipped, saved == null ? null : saved.corrected()))));
    }

    /** Of the topics that were ticked when the page was made, those that no longer are get removed. */
    @POST
    @Path("{id}/desk")
    public Uni<RestResponse<Void>> save(
            @Context PageRequest visit,
            @RestPath String id,
            @BeanParam DeskQuery query,
            @RestForm String revision,
            @RestForm List<String> had,
            @RestForm List<String> keep,
            @RestForm @Nullable String add) {
        visit.requireSignIn();
        String paper = QueryParameters.required("paper", query.paper);
        var request = new CorrectionRequest(
                paper,
                query.scheme,
                Stream.ofNullable(add).filter(name -> !name.isBlank()).toList(),
                keep,
                had.stream().filter(iri -> !keep.contains(iri)).toList(),
                null,
                null,
                revision);
        return correctionRoutes
                .correctPaper(id, request)
                .map(saved -> query.desk(id).with("saved", saved.key()).leave(visit));
    }

    @POST
    @Path("{id}/desk/undo")
    public Uni<RestResponse<Void>> undo(
            @Context PageRequest visit, @RestPath String id, @BeanParam DeskQuery query, @RestForm String revision) {
        visit.requireSignIn();
        return correctionRoutes
                .undoCorrection(id, QueryParameters.required("paper", query.paper), query.scheme, revision)
                .map(undone -> query.desk(id).with("paper", undone.key()).leave(visit));
    }

    @GET
    @Path("{id}/corrections")
    public Uni<TemplateInstance> corrections(
            @Context PageRequest visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String after) {
        visit.requireSignIn();
        return shelves.open(visit, id, scheme)
                .chain(shelf -> correctionRoutes
                        .correctedPapers(id, scheme, new PageQuery(PER_PAGE, after))
                        .map(page -> Templates.corrections(visit, shelf, page)));
    }

    /** Gives null for no paper. */
    private Uni<DeskPaper> open(String collection, @Nullable String scheme, @Nullable String paper) {
        return paper == null ? Uni.createFrom().nullItem() : deskRoutes.deskPaper(collection, paper, scheme);
    }
}
