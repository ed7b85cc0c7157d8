package org.topicary.gateway.model;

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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.model.Retraining;
import org.topicary.contracts.model.RetrainingResult;
import org.topicary.contracts.model.TrainingReport;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.services.CollectionClient;
import org.topicary.gateway.services.ModelClient;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;

@Path("/models")
@Produces(MediaType.TEXT_HTML)
class ModelPages {
    private static final Href HOME = new Href("/models");

    private final ModelClient models;
    private final OntologyClient ontology;
    private final CollectionClient collections;
    private final Services services;
    private final SchemeViews schemes;

    /** One version, beside the others of its scheme. */
    public record Shown(ModelVersion model, TrainingReport report, List<ModelVersion> ofScheme, SchemeView scheme) {
        public Href home() {
            return HOME.below(model.id());
        }

        public String inUse() {
            return ofScheme.stream()
                    .filter(ModelVersion::inUse)
                    .map(ModelVersion::id)
                    .findFirst()
                    .orElse(ModelVersion.UNTRAINED);
        }

        public boolean nameInUse() {
            return inUse().startsWith(model.name() + "@");
        }

        /** What the page's button would put into use. */
        public String alternative() {
            return model.inUse() ? ModelVersion.UNTRAINED : model.id();
        }

        public String useQuestion() {
            return "Tag the papers of " + model.scheme() + " with " + alternative() + ", in place of " + inUse() + "?"
                    + (model.published() ? "" : " This publishes the model.");
        }

        public String deletionQuestion() {
            return "Delete " + model.id() + "? This cannot be undone.";
        }

        public List<LineChart> charts() {
            return List.of(LineChart.precisionAndRecall(report, model.threshold()), LineChart.learningCurve(report));
        }
    }

    @CheckedTemplate(basePath = "model")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance models(
                PageRequest visit, List<ModelVersion> models, List<Release> schemes, List<PaperCollection> collections);

        static native TemplateInstance model(
                PageRequest visit, Shown shown, @Nullable Retraining retraining, List<PaperCollection> collections);

        static native TemplateInstance training(
                PageRequest visit, Job job, @Nullable String trained, @Nullable String outcome);
    }

    ModelPages(
            @RestClient ModelClient models,
            @RestClient OntologyClient ontology,
            @RestClient CollectionClient collections,
            Services services,
            SchemeViews schemes) {
        this.models = models;
        this.ontology = ontology;
        this.collections = collections;
        this.services = services;
        this.schemes = schemes;
    }

    @GET
    public Uni<TemplateInstance> models(@Context PageRequest visit) {
        return Uni.combine()
                .all()
                .unis(
                        Service.CLASSIFIER.call(models.models(null, visit.authorization())),
                        Service.ONTOLOGY.call(ontology.schemes()),
                        Service.CLASSIFIER.call(collections.collections(visit.authorization())))
                .with((all, releases, sources) -> Templates.models(visit, all, releases, sources));
    }

    @GET
    @Path("{id}")
    public Uni<TemplateInstance> model(@Context PageRequest visit, @RestPath String id) {
        return Service.CLASSIFIER
                .call(models.model(id, visit.authorization()))
                .chain(detail -> Uni.combine()
                        .all()
                        .unis(
                                Service.CLASSIFIER.call(
                                        models.models(detail.model().scheme(), visit.authorization())),
                                schemes.open(detail.model().scheme(), null),
                                detail.model().editable() && (visit.may(Roles.PUBLISHER) || visit.may(Roles.EDITOR))
                                        ? Service.CLASSIFIER.call(models.retraining(id, visit.authorization()))
                                        : Uni.createFrom().<Retraining>nullItem(),
                                Service.CLASSIFIER.call(collections.collections(visit.authorization())))
                        .with((ofScheme, scheme, retraining, sources) -> Templates.model(
                                visit,
                                new Shown(detail.model(), detail.report(), ofScheme, scheme),
                                retraining,
                                sources)));
    }

    /** On a collection. Files go through {@link ModelFiles}. */
    @POST
    public Uni<RestResponse<Void>> train(
            @Context PageRequest visit, @RestForm String name, @RestForm String scheme, @RestForm String collection) {
        return follow(
                models.train(
                        QueryParameters.required("name", name),
                        scheme,
                        QueryParameters.required("collection", collection),
                        null,
                        visit.asAnybody()),
                name,
                visit);
    }

    @POST
    @Path("{id}/retrain")
    public Uni<RestResponse<Void>> retrain(@Context PageRequest visit, @RestPath String id) {
        return follow(models.retrain(id, visit.asAnybody()), id, visit);
    }

    @POST
    @Path("{id}/retraining")
    public Uni<RestResponse<Void>> scheduleRetraining(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @DefaultValue("") String after,
            @RestForm List<String> collection) {
        if (collection.isEmpty() && !after.isBlank()) {
            throw ProblemCode.INVALID_INPUT.because("Tick a collection for the model to learn from.");
        }
        int papers = after.isBlank() ? 0 : QueryParameters.between("after", after, 0, Integer.MAX_VALUE);
        return then(models.scheduleRetraining(id, papers, collection, visit.asAnybody()), id);
    }

    @GET
    @Path("{name}/trainings/{job}")
    public Uni<TemplateInstance> training(@Context PageRequest visit, @RestPath String job) {
        return services.job(job, visit.asAnybody()).map(found -> {
            if (found.result() == null) {
                return Templates.training(visit, found, null, null);
            } else if (found.kind().equals("retraining")) {
                RetrainingResult result = found.resultAs(RetrainingResult.class);
                return Templates.training(visit, found, result.model(), result.outcome());
            }
            return Templates.training(
                    visit, found, found.result().at("/model/id").textValue(), null);
        });
    }

    @POST
    @Path("{name}/trainings/{job}/cancel")
    public Uni<RestResponse<Void>> cancel(@Context PageRequest visit, @RestPath String name, @RestPath String job) {
        return services.cancelJob(job, visit.asAnybody())
                .replaceWith(
                        () -> HOME.below(name).below("trainings").below(job).redirect());
    }

    /** The form names the model to use, which is this one or the untrained tagger. */
    @POST
    @Path("{id}/use")
    public Uni<RestResponse<Void>> use(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm String model,
            @RestForm String scheme,
            @RestForm String expected) {
        return then(models.use(QueryParameters.required("model", model), scheme, expected, visit.as(Roles.EDITOR)), id);
    }

    @POST
    @Path("{id}/publish")
    public Uni<RestResponse<Void>> publish(
            @Context PageRequest visit, @RestPath String id, @RestForm boolean published) {
        return then(models.publish(id, published, visit.asAnybody()), id);
    }

    @POST
    @Path("{id}/threshold")
    public Uni<RestResponse<Void>> setThreshold(
            @Context PageRequest visit, @RestPath String id, @RestForm @Nullable String threshold) {
        double score = QueryParameters.fraction("threshold", QueryParameters.required("threshold", threshold));
        return then(models.setThreshold(id, score, visit.asAnybody()), id);
    }

    @POST
    @Path("{id}/delete")
    public Uni<RestResponse<Void>> delete(@Context PageRequest visit, @RestPath String id) {
        return Service.CLASSIFIER.call(models.delete(id, visit.asAnybody())).replaceWith(() -> HOME.leave(visit));
    }

    private static Uni<RestResponse<Void>> follow(Uni<Job> training, String model, PageRequest visit) {
        return Service.CLASSIFIER
                .call(training)
                .map(job -> HOME.below(model).below("trainings").below(job.id()).leave(visit));
    }

    private static Uni<RestResponse<Void>> then(Uni<?> change, String model) {
        return Service.CLASSIFIER
                .call(change)
                .replaceWith(() -> HOME.below(model).redirect());
    }
}
