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
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.classify.Manuscripts;
import org.topicary.classifier.classify.Taggers;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.request.Warnings;
import org.topicary.platform.work.Workers;
import org.topicary.scheme.Topic;
import org.topicary.tagging.Tagger;

@Path("/annif/v1")
class AnnifResource {
    private static final int MAX_DOCUMENTS = 32;
    private static final Set<String> FORM_FIELDS = Set.of("text", "limit", "threshold", "language");

    private final ServedReleases served;
    private final AnnifProjects projects;
    private final Taggers taggers;
    private final Manuscripts manuscripts;
    private final Workers workers;
    private final String version;

    /** A tagger, with what Annif asks of its results and the tagger's own options cannot say. */
    private record Suggester(
            Tagger tagger, int limit, @Nullable String language) {}

    AnnifResource(
            ServedReleases served,
            AnnifProjects projects,
            Taggers taggers,
            Manuscripts manuscripts,
            Workers workers,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.served = served;
        this.projects = projects;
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
    @Path("vocabs")
    @Operation(summary = "The schemes, as Annif's vocabularies")
    public Annif.Vocabs vocabs() {
        return new Annif.Vocabs(served.all().stream().map(projects::vocab).toList());
    }

    @GET
    @Path("projects")
    @Operation(summary = "The schemes and the models that you may use, as Annif's projects")
    public Annif.Projects projects() {
        return new Annif.Projects(
                projects.all().stream().map(projects::describe).toList());
    }

    @GET
    @Path("projects/{scheme}")
    @Operation(summary = "One scheme or model, as an Annif project")
    public Uni<Annif.Project> project(@RestPath String scheme) {
        return projects.find(scheme).chain(project -> workers.run(() -> projects.describe(project)));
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
        return suggester(scheme, form.getFirst("limit"), form.getFirst("threshold"), form.getFirst("language"))
                .chain(suggester -> suggestions(suggester, text))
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
        return suggester(scheme, limit, threshold, language)
                .chain(suggester -> Multi.createFrom()
                        .iterable(documents)
                        .onItem()
                        .transformToUniAndConcatenate(document -> suggestions(suggester, document.text())
                                .map(results -> new Annif.DocumentSuggestions(results, document.documentId())))
                        .collect()
                        .asList());
    }

    private Uni<Suggester> suggester(
            String id, @Nullable String limit, @Nullable String threshold, @Nullable String language) {
        int most = limit == null ? 10 : QueryParameters.between("limit", limit, 0, Integer.MAX_VALUE);
        double lowest = threshold == null ? 0 : QueryParameters.fraction("threshold", threshold);
        var options = ClassifyOptions.of(Mode.BEST, Math.max(1, Math.min(most, ClassifyOptions.MAX_LIMIT)), lowest);
        return projects.find(id)
                .call(project -> project.model() == null || language == null
                        ? Uni.createFrom().voidItem()
                        : workers.run(() -> requireLanguage(project, language)))
                .chain(project -> taggers.of(
                        project.release().scheme(),
                        project.model() == null
                                ? options
                                : options.pinnedTo(null, project.model().id()),
                        project.user()))
                .map(tagger -> new Suggester(tagger, most, language));
    }

    /** A model's project refuses a language that no label has, as Annif does. A scheme's gives the usual labels. */
    private String requireLanguage(AnnifProjects.Project project, String language) {
        List<String> known = projects.vocab(project.release()).languages();
        if (known.stream().noneMatch(StringUtils.substringBefore(language, '-')::equalsIgnoreCase)) {
            throw ProblemCode.INVALID_INPUT.because("The vocabulary has no labels in '" + language
                    + "'. It has them in: " + String.join(", ", known) + ".");
        }
        return language;
    }

    private Uni<List<Annif.Suggestion>> suggestions(Suggester suggester, @Nullable String text) {
        Tagger tagger = suggester.tagger;
        var paper = manuscripts.checked(
                new Paper(null, null, null, List.of(), text, List.of(), null, null, List.of(), null));
        return workers.run(() -> tagger.classify(paper).topics().stream()
                .limit(suggester.limit)
                .map(scored -> {
                    Topic topic = tagger.snapshot().resolve(scored.iri()).orElseThrow();
                    String label = topic.label(requireNonNullElse(
                            suggester.language, tagger.snapshot().language()));
                    return new Annif.Suggestion(
                            topic.iri(),
                            label,
                            topic.notations().stream().findFirst().orElse(null),
                            scored.score());
                })
                .toList());
    }
}
