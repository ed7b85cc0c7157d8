package org.topicary.classifier.learning;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.Held;
import org.topicary.classifier.collection.PaperScan;
import org.topicary.classifier.report.Exports;
import org.topicary.contracts.Roles;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.DroppedTermPage;
import org.topicary.contracts.learning.LearnedRelation;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.LearnedTermPage;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.PaperTermsPage;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Spelling;
import org.topicary.taxonomy.Reindexing;
import org.topicary.taxonomy.Taxonomy;
import org.topicary.taxonomy.TaxonomyEvaluation;

@Path("/api/v1/collections/{collection}/learning-runs/{run}")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class ResultResource {
    /** Each is read whole, and searched for every term. */
    private static final int MAX_PAPERS = 500;

    private final Runs runs;
    private final PaperScan scan;
    private final ServedReleases served;
    private final Snapshots snapshots;

    ResultResource(Runs runs, PaperScan scan, ServedReleases served, Snapshots snapshots) {
        this.runs = runs;
        this.scan = scan;
        this.served = served;
        this.snapshots = snapshots;
    }

    @GET
    @Operation(summary = "A run, by its id or as 'latest'")
    public LearningRun learningRun(@RestPath String collection, @RestPath String run) {
        return runs.find(collection, run);
    }

    @DELETE
    @Operation(summary = "Deletes a run. What it has put into a draft or the review queue stays")
    public LearningRun deleteLearningRun(@RestPath String collection, @RestPath String run) {
        LearningRun found = runs.find(collection, run);
        runs.delete(found);
        return found;
    }

    @GET
    @Path("terms")
    @Operation(
            summary =
                    "A page of terms with their relations and evidence: all, those at the top, a parent's children, or those whose names hold a text")
    public LearnedTermPage learnedTerms(
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @DefaultValue("false") String top,
            @RestQuery @Nullable String parent,
            @RestQuery @Nullable String search,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        var page = Page.of(first, after);
        Taxonomy taxonomy = runs.taxonomy(runs.find(collection, run));
        String sought = Spelling.key(requireNonNullElse(search, ""));
        List<LearnedTerm> terms = (parent != null
                        ? taxonomy.children(parent)
                        : QueryParameters.yesOrNo("top", top) ? taxonomy.top() : taxonomy.terms().stream())
                .filter(term -> sought.isEmpty()
                        || term.names().anyMatch(name -> Spelling.key(name).contains(sought)))
                .toList();
        return new LearnedTermPage(page.cut(terms), terms.size(), page.next(terms.size()));
    }

    @GET
    @Path("table")
    @Produces(Exports.CSV)
    @Operation(summary = "The hierarchy as a table of id, label and parent, which can be loaded as a scheme")
    public String learnedTable(@RestPath String collection, @RestPath String run) {
        return Exports.csv(
                List.of("id", "label", "parent"),
                runs.taxonomy(runs.find(collection, run)).terms().stream().flatMap(term -> {
                    List<String> parents =
                            term.parents().map(LearnedRelation::target).toList();
                    return (parents.isEmpty() ? List.of("") : parents)
                            .stream().map(parent -> List.of(term.label(), term.label(), parent));
                }));
    }

    @GET
    @Path("dropped")
    @Operation(summary = "A page of the terms that were dropped, each with the reason")
    public DroppedTermPage droppedTerms(
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        var page = Page.of(first, after);
        List<DroppedTerm> dropped = runs.taxonomy(runs.find(collection, run)).dropped();
        return new DroppedTermPage(page.cut(dropped), dropped.size(), page.next(dropped.size()));
    }

    @GET
    @Path("papers")
    @Operation(summary = "A page of up to 500 of the collection's papers, each with its missing and its refined terms")
    public PaperTermsPage paperTerms(
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        var asked = Page.of(first, after);
        var page = new Page(asked.start(), Math.min(asked.size(), MAX_PAPERS));
        Held held = runs.collection(collection);
        Reindexing reindexing = runs.reindexing(runs.find(held, run));
        return new PaperTermsPage(
                scan.page(held.id(), page).stream()
                        .map(stored -> reindexing.of("#" + stored.key(), stored.paper()))
                        .toList(),
                held.view().paperCount(),
                page.next(held.view().paperCount()));
    }

    @GET
    @Path("evaluation")
    @Operation(summary = "Scores the hierarchy against a hosted scheme, over the terms that both have")
    public TaxonomyScores evaluateLearningRun(
            @RestPath String collection, @RestPath String run, @RestQuery @Nullable String gold) {
        Taxonomy taxonomy = runs.taxonomy(runs.find(collection, run));
        return TaxonomyEvaluation.of(
                taxonomy.terms(),
                snapshots.get(served.resolve(QueryParameters.required("gold", gold), null)
                        .await()
                        .indefinitely()));
    }
}
