package org.topicary.gateway.collection;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.learning.DroppedTermPage;
import org.topicary.contracts.learning.LearnedTermPage;
import org.topicary.contracts.learning.PaperTermsPage;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.services.LearningClient;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

@Path("/collections/{id}/learning-runs/{run}")
@Produces(MediaType.TEXT_HTML)
class LearnedPages {
    private static final int PER_PAGE = 50;

    private final Shelves shelves;
    private final LearningClient learning;
    private final OntologyClient ontology;

    @CheckedTemplate(basePath = "learning")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance tree(
                PageRequest visit,
                Learned learned,
                LearnedTermPage page,
                Href here,
                @Nullable String parent,
                @Nullable String search);

        static native TemplateInstance dropped(PageRequest visit, Learned learned, DroppedTermPage page);

        static native TemplateInstance papers(PageRequest visit, Learned learned, PaperTermsPage page);

        static native TemplateInstance scores(
                PageRequest visit,
                Learned learned,
                List<Release> schemes,
                @Nullable String gold,
                @Nullable TaxonomyScores scores);

        static native TemplateInstance handover(
                PageRequest visit, Learned learned, @Nullable BegunScheme begun, @Nullable ProposedRelations proposed);
    }

    LearnedPages(Shelves shelves, @RestClient LearningClient learning, @RestClient OntologyClient ontology) {
        this.shelves = shelves;
        this.learning = learning;
        this.ontology = ontology;
    }

    @GET
    public Uni<TemplateInstance> tree(
            @Context PageRequest visit,
            @RestPath String id,
            @RestPath String run,
            @RestQuery @Nullable String parent,
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String after) {
        var asking = new QueryMap()
                .with("top", search == null)
                .with("parent", parent)
                .with("search", search)
                .with("first", PER_PAGE)
                .with("after", after);
        return open(visit, id, run)
                .chain(learned -> Service.CLASSIFIER
                        .call(learning.terms(visit.authorization(), id, run, asking.query()))
                        .map(page -> Templates.tree(
                                visit,
                                learned,
                                page,
                                learned.home().with("parent", parent).with("search", search),
                                parent,
                                search)));
    }

    @GET
    @Path("dropped")
    public Uni<TemplateInstance> dropped(
            @Context PageRequest visit, @RestPath String id, @RestPath String run, @RestQuery @Nullable String after) {
        return open(visit, id, run)
                .chain(learned -> Service.CLASSIFIER
                        .call(learning.dropped(visit.authorization(), id, run, PER_PAGE, after))
                        .map(page -> Templates.dropped(visit, learned, page)));
    }

    @GET
    @Path("papers")
    public Uni<TemplateInstance> papers(
            @Context PageRequest visit, @RestPath String id, @RestPath String run, @RestQuery @Nullable String after) {
        return open(visit, id, run)
                .chain(learned -> Service.CLASSIFIER
                        .call(learning.papers(visit.authorization(), id, run, PER_PAGE, after))
                        .map(page -> Templates.papers(visit, learned, page)));
    }

    @GET
    @Path("scores")
    public Uni<TemplateInstance> scores(
            @Context PageRequest visit, @RestPath String id, @RestPath String run, @RestQuery @Nullable String gold) {
        return open(visit, id, run)
                .chain(learned -> Service.ONTOLOGY
                        .call(ontology.schemes())
                        .chain(schemes -> gold == null
                                ? Uni.createFrom().item(Templates.scores(visit, learned, schemes, null, null))
                                : Service.CLASSIFIER
                                        .call(learning.evaluation(visit.authorization(), id, run, gold))
                                        .map(scores -> Templates.scores(visit, learned, schemes, gold, scores))));
    }

    @GET
    @Path("handover")
    public Uni<TemplateInstance> handover(@Context PageRequest visit, @RestPath String id, @RestPath String run) {
        return open(visit, id, run).map(learned -> Templates.handover(visit, learned, null, null));
    }

    @POST
    @Path("draft")
    public Uni<TemplateInstance> draft(
            @Context PageRequest visit,
            @RestPath String id,
            @RestPath String run,
            @RestForm @Nullable String scheme,
            @RestForm @Nullable String title) {
        return open(visit, id, run)
                .chain(learned -> Service.CLASSIFIER
                        .call(learning.draft(
                                visit.as(Roles.EDITOR), id, run, QueryParameters.required("scheme", scheme), title))
                        .map(begun -> Templates.handover(visit, learned, begun, null)));
    }

    @POST
    @Path("proposals")
    public Uni<TemplateInstance> propose(
            @Context PageRequest visit, @RestPath String id, @RestPath String run, @RestForm @Nullable String first) {
        return open(visit, id, run)
                .chain(learned -> Service.CLASSIFIER
                        .call(learning.propose(
                                visit.as(Roles.EDITOR), id, run, QueryParameters.required("first", first)))
                        .map(proposed -> Templates.handover(visit, learned, null, proposed)));
    }

    @POST
    @Path("delete")
    public Uni<RestResponse<Void>> delete(@Context PageRequest visit, @RestPath String id, @RestPath String run) {
        return Service.CLASSIFIER
                .call(learning.delete(LearningPages.learner(visit), id, run))
                .replaceWith(() ->
                        new Href("/collections").below(id).below("learning").leave(visit));
    }

    private Uni<Learned> open(PageRequest visit, String id, String run) {
        String learner = LearningPages.learner(visit);
        return shelves.open(visit, id, null)
                .chain(shelf -> Service.CLASSIFIER
                        .call(learning.run(learner, id, run))
                        .map(found -> new Learned(shelf, found)));
    }
}
