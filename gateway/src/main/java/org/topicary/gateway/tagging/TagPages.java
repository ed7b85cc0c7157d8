package org.topicary.gateway.tagging;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.BroaderTopic;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.portal.TopicLookup;
import org.topicary.gateway.ratelimit.RateLimits;
import org.topicary.gateway.services.ClassifierClient;
import org.topicary.gateway.services.ModelClient;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

@Path("/tag")
@Produces(MediaType.TEXT_HTML)
class TagPages {
    private final OntologyClient ontology;
    private final ClassifierClient classifier;
    private final ModelClient models;
    private final SchemeViews schemes;
    private final TopicLookup topics;
    private final RateLimits rateLimits;

    @CheckedTemplate(basePath = "tagging")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance tag(
                PageRequest visit, List<Release> schemes, @Nullable String chosen, List<ModelVersion> models);

        static native TemplateInstance result(
                SchemeView scheme, List<Passage> passages, List<TopicTree> trees, int count, @Nullable String model);
    }

    TagPages(
            @RestClient OntologyClient ontology,
            @RestClient ClassifierClient classifier,
            @RestClient ModelClient models,
            SchemeViews schemes,
            TopicLookup topics,
            RateLimits rateLimits) {
        this.ontology = ontology;
        this.classifier = classifier;
        this.models = models;
        this.schemes = schemes;
        this.topics = topics;
        this.rateLimits = rateLimits;
    }

    @GET
    public Uni<TemplateInstance> form(@Context PageRequest visit, @RestQuery @Nullable String scheme) {
        return Service.ONTOLOGY
                .call(ontology.schemes())
                .chain(releases -> Service.CLASSIFIER
                        .call(models.models(null, visit.authorization()))
                        // The form is of use without them, and its answer tells of an outage.
                        .onFailure()
                        .recoverWithItem(List.of())
                        .map(usable -> Templates.tag(visit, releases, scheme, usable)));
    }

    /** A file has been read into these fields already, by the public API. */
    @POST
    public Uni<TemplateInstance> tag(
            @Context PageRequest visit,
            RoutingContext request,
            @RestForm @Nullable String scheme,
            @RestForm @DefaultValue("best") String mode,
            @RestForm @Nullable String model,
            @RestForm @Nullable String title,
            @RestForm("abstract") @Nullable String abstractText,
            @RestForm @DefaultValue("") String keywords,
            @RestForm @Nullable String text) {
        var paper =
                new Paper(null, title, abstractText, List.of(keywords), text, List.of(), null, null, List.of(), null);
        if (paper.length() == 0) {
            throw ProblemCode.INVALID_INPUT.because("Paste a title or an abstract, or choose a file.");
        }
        Mode wanted = QueryParameters.oneOf("mode", mode, Mode.class);
        rateLimits.chargeClassification(visit.identity(), request);
        return schemes.current(QueryParameters.required("scheme", scheme))
                .chain(view -> classify(visit, view, paper, wanted, model).chain(result -> show(view, paper, result)));
    }

    private Uni<Classification> classify(
            PageRequest visit, SchemeView scheme, Paper paper, Mode mode, @Nullable String model) {
        var options = new QueryMap()
                .with("version", scheme.version())
                .with("mode", mode)
                .with("enrichment", Enrichment.PATH)
                .with("model", model);
        return Service.CLASSIFIER.call(classifier.classify(scheme.id(), options.query(), visit.authorization(), paper));
    }

    private Uni<TemplateInstance> show(SchemeView scheme, Paper paper, Classification result) {
        Stream<String> iris = Stream.concat(
                result.topics().stream().map(ScoredTopic::iri),
                result.broader().stream().map(BroaderTopic::iri));
        return topics.details(scheme, iris)
                .map(details -> Templates.result(
                        scheme,
                        Passage.of(paper, result.topics()),
                        TopicTree.of(result.topics(), details),
                        result.topics().size(),
                        result.model()));
    }
}
