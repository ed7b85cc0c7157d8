package org.topicary.classifier.annif;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.classify.Manuscripts;
import org.topicary.classifier.classify.Taggers;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.request.Warnings;
import org.topicary.platform.work.Workers;
import org.topicary.scheme.Topic;
import org.topicary.tagging.Tagger;

@Path("/annif/v1")
class AnnifResource {
    private static final int MAX_DOCUMENTS = 32;
    private static final Set<String> FORM_FIELDS = Set.of("text", "limit", "threshold", "language");

    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Taggers taggers;
    private final Manuscripts manuscripts;
    private final Workers workers;
    private final String version;

    AnnifResource(
            ServedReleases served,
            Snapshots snapshots,
            Taggers taggers,
            Manuscripts manuscripts,
            Workers workers,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.served = served;
        this.snapshots = snapshots;
        this.taggers = taggers;
        this.manuscripts = manuscripts;
        this.workers = workers;
        this.version = version;
    }

    @GET
    @Operation(summary = "Names the service")
    public Annif.About about() {
        return new Annif.About("Topicary's Annif-compatible REST API", version);
    }

    @GET
    @Path("projects")
    @Operation(summary = "The schemes, as Annif's projects")
    public Annif.Projects projects() {
        return new Annif.Projects(served.all().stream().map(this::describe).toList());
    }

    @GET
    @Path("projects/{scheme}")
    @Operation(summary = "One scheme, as an Annif project")
    public Uni<Annif.Project> project(@RestPath String scheme) {
        return served.resolve(scheme, null).chain(release -> workers.run(() -> describe(release)));
    }

    @POST
    @Path("projects/{scheme}/suggest")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(summary = "The topics of a text")
    public Uni<Annif.Suggestions> suggest(
            @RestPath String scheme, MultivaluedMap<String, String> form, @Context RoutingContext request) {
        form.keySet().stream()
                .filter(name -> !FORM_FIELDS.contains(name))
                .forEach(name -> Warnings.unknown(request, "field", name, FORM_FIELDS));
        String text = form.getFirst("text");
        if (text == null) {
            throw ProblemCode.INVALID_INPUT.because("The form field 'text' is missing.");
        }
        return tagger(scheme, form.getFirst("limit"), form.getFirst("threshold"))
                .chain(tagger -> suggestions(tagger, text, form.getFirst("language")))
                .map(Annif.Suggestions::new);
    }

    @POST
    @Path("projects/{scheme}/suggest-batch")
    @Operation(summary = "The topics of up to 32 texts, in their order")
    public Uni<List<Annif.DocumentSuggestions>> suggestBatch(
            @RestPath String scheme,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String threshold,
            @RestQuery @Nullable String language,
            Annif.@Nullable Documents body) {
        List<Annif.Document> documents = body == null ? null : body.documents();
        if (documents == null
                || documents.size() > MAX_DOCUMENTS
                || documents.stream().anyMatch(each -> each == null || each.text() == null)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must have 'documents': at most " + MAX_DOCUMENTS + " objects, each with a 'text'.");
        }
        return tagger(scheme, limit, threshold)
                .chain(tagger -> Multi.createFrom()
                        .iterable(documents)
                        .onItem()
                        .transformToUniAndConcatenate(document -> suggestions(tagger, document.text(), language)
                                .map(results -> new Annif.DocumentSuggestions(results, document.documentId())))
                        .collect()
                        .asList());
    }

    private Annif.Project describe(Release release) {
        String language = snapshots.get(release).language();
        return new Annif.Project(
                release.scheme(),
                release.title(),
                language.isEmpty() ? "en" : language,
                new Annif.Backend("topicary"),
                true,
                release.releasedAt());
    }

    private Uni<Tagger> tagger(String scheme, @Nullable String limit, @Nullable String threshold) {
        int most = limit == null ? 10 : QueryParameters.between("limit", limit, 1, Integer.MAX_VALUE);
        double lowest = threshold == null ? 0 : QueryParameters.fraction("threshold", threshold);
        return taggers.of(
                scheme,
                ClassifyOptions.of(Mode.BEST, Math.min(most, ClassifyOptions.MAX_LIMIT), lowest),
                ModelUser.ANYONE);
    }

    private Uni<List<Annif.Suggestion>> suggestions(Tagger tagger, @Nullable String text, @Nullable String language) {
        var paper = manuscripts.checked(
                new Paper(null, null, null, List.of(), text, List.of(), null, null, List.of(), null));
        return workers.run(() -> tagger.classify(paper).topics().stream()
                .map(scored -> {
                    Topic topic = tagger.snapshot().resolve(scored.iri()).orElseThrow();
                    String label = topic.label(
                            requireNonNullElse(language, tagger.snapshot().language()));
                    return new Annif.Suggestion(
                            topic.iri(),
                            label,
                            topic.notations().stream().findFirst().orElse(null),
                            scored.score());
                })
                .toList());
    }
}
