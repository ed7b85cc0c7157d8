package org.topicary.gateway.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.Listing;
import org.topicary.contracts.Roles;
import org.topicary.contracts.classification.BatchSummary;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.portal.TemplateFormats;
import org.topicary.gateway.services.ClassifierClient;
import org.topicary.gateway.services.Listings;
import org.topicary.gateway.services.ModelClient;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;

@Path("/batches")
@Produces(MediaType.TEXT_HTML)
class BatchPages {
    private static final int PER_PAGE = 25;
    private static final int BATCHES_PER_PAGE = 50;

    private final OntologyClient ontology;
    private final ClassifierClient classifier;
    private final ModelClient models;
    private final Services services;
    private final SchemeViews schemes;

    public record Result(int number, Classification paper, SchemeView scheme) {}

    /** A batch as it stands, with a page of its results. */
    public record Batch(Job job, List<Result> results, int page) {
        /** The results were read after the job, and so may be ahead of it. */
        public long done() {
            return Math.max(job.done(), results.isEmpty() ? 0 : results.get(results.size() - 1).number);
        }

        public Href home() {
            return new Href("/batches").below(job.id());
        }

        public boolean more() {
            return done() > (long) page * PER_PAGE;
        }

        public String deletionQuestion() {
            return "Delete this batch with the results of its " + TemplateFormats.count(done(), "paper")
                    + "? This cannot be undone.";
        }

        public @Nullable BatchSummary summary() {
            return job.result() == null ? null : job.resultAs(BatchSummary.class);
        }
    }

    @CheckedTemplate(basePath = "tagging")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance batches(
                PageRequest visit, List<Release> schemes, Listing<Job> jobs, Href here, List<ModelVersion> models);

        static native TemplateInstance batch(PageRequest visit, Batch batch);
    }

    BatchPages(
            @RestClient OntologyClient ontology,
            @RestClient ClassifierClient classifier,
            @RestClient ModelClient models,
            Services services,
            SchemeViews schemes) {
        this.ontology = ontology;
        this.classifier = classifier;
        this.models = models;
        this.services = services;
        this.schemes = schemes;
    }

    @GET
    public Uni<TemplateInstance> batches(@Context PageRequest visit, @RestQuery @Nullable String after) {
        return Uni.combine()
                .all()
                .unis(
                        Service.ONTOLOGY.call(ontology.schemes()),
                        Service.CLASSIFIER.call(classifier.batches(BATCHES_PER_PAGE, after, visit.as(Roles.PUBLISHER))),
                        Service.CLASSIFIER.call(models.models(null, visit.authorization())))
                .with((releases, jobs, usable) ->
                        Templates.batches(visit, releases, Listings.of(jobs), new Href("/batches"), usable));
    }

    @GET
    @Path("{id}")
    public Uni<TemplateInstance> batch(
            @Context PageRequest visit, @RestPath String id, @RestQuery @DefaultValue("1") String page) {
        String token = visit.as(Roles.PUBLISHER);
        int number = QueryParameters.between("page", page, 1, Integer.MAX_VALUE / PER_PAGE);
        return services.job(id, token)
                .chain(job ->
                        results(id, (number - 1) * PER_PAGE, token).map(results -> new Batch(job, results, number)))
                .map(batch -> Templates.batch(visit, batch));
    }

    @POST
    @Path("{id}/cancel")
    public Uni<RestResponse<Void>> cancel(@Context PageRequest visit, @RestPath String id) {
        return services.cancelJob(id, visit.as(Roles.PUBLISHER))
                .map(job -> new Href("/batches/" + job.id()).redirect());
    }

    @POST
    @Path("{id}/delete")
    public Uni<RestResponse<Void>> delete(@Context PageRequest visit, @RestPath String id) {
        return Service.CLASSIFIER
                .call(classifier.delete(id, visit.as(Roles.PUBLISHER)))
                .replaceWith(() -> new Href("/batches").leave(visit));
    }

    private Uni<List<Result>> results(String id, int from, String token) {
        return Service.CLASSIFIER
                .call(classifier.results(id, from, PER_PAGE, false, token))
                .replaceIfNullWith(new byte[0])
                .map(bytes -> new String(bytes, UTF_8)
                        .lines()
                        .map(line -> Json.read(line, Classification.class))
                        .toList())
                .chain(papers -> papers.isEmpty()
                        ? Uni.createFrom().item(List.of())
                        : schemes.open(papers.get(0).scheme(), papers.get(0).version())
                                .map(scheme -> IntStream.range(0, papers.size())
                                        .mapToObj(i -> new Result(from + i + 1, papers.get(i), scheme))
                                        .toList()));
    }
}
