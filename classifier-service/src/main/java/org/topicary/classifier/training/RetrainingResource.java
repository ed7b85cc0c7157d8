package org.topicary.classifier.training;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Held;
import org.topicary.classifier.model.ModelUser;
import org.topicary.classifier.model.ServedModels;
import org.topicary.classifier.model.StoredModel;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.Retraining;
import org.topicary.contracts.model.RetrainingResult;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/models/{model}/retraining")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class RetrainingResource {
    private final Database database;
    private final ServedModels models;
    private final Catalogue catalogue;
    private final RetrainingSchedule schedule;
    private final Jobs jobs;
    private final SecurityIdentity caller;

    RetrainingResource(
            Database database,
            ServedModels models,
            Catalogue catalogue,
            RetrainingSchedule schedule,
            Jobs jobs,
            SecurityIdentity caller) {
        this.database = database;
        this.models = models;
        this.catalogue = catalogue;
        this.schedule = schedule;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(
            summary =
                    "What your model is trained on when it is trained again, when that is, and what came of the last time")
    public Retraining retraining(@RestPath String model) {
        String name = own(model).name();
        ModelSources.Row row = database.await(session -> ModelSources.lock(session, name));
        List<ModelSources.Source> collections = database.await(session -> ModelSources.collections(session, name));
        return new Retraining(
                name,
                row.fileName(),
                collections.stream()
                        .map(source ->
                                new Retraining.SourceCollection(source.id().toString(), source.name()))
                        .toList(),
                row.retrainAfter(),
                database.await(session -> ModelSources.newPapers(session, name)),
                row.job(),
                row.job() == null ? null : outcome(row.job()));
    }

    @PUT
    @Operation(
            summary = "Has your model trained again whenever enough papers have been corrected, or added with subjects",
            description =
                    "What is left out stays as it is. Only if an editor sets this does a new version replace the one in use.")
    public Retraining scheduleRetraining(
            @RestPath String model,
            @RestQuery @Parameter(description = "So many papers start a training. 0 means never") @Nullable
                    String after,
            @RestQuery @Parameter(description = "The collections to learn from, in place of those before")
                    List<String> collection) {
        String name = own(model).name();
        Integer papers = after == null ? null : QueryParameters.between("after", after, 0, Integer.MAX_VALUE);
        List<Held> named = collection.stream()
                .map(each -> catalogue.find(each).await().indefinitely())
                .toList();
        boolean editor = isEditor();
        database.await(session -> ModelSources.lock(session, name)
                .call(() -> Database.each(
                        named,
                        held -> ModelSources.addCollection(
                                session, name, held.id(), held.view().editable())))
                .call(() -> named.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : ModelSources.keepOnly(
                                session, name, named.stream().map(Held::id).toList()))
                .call(row -> Database.update(
                        session,
                        "update model_source set retrain_after = nullif(?2, 0), set_by_editor = ?3 where name = ?1",
                        name,
                        papers != null ? papers : requireNonNullElse(row.retrainAfter(), 0),
                        editor))
                .chain(() -> ModelSources.collections(session, name))
                .invoke(sources -> {
                    if (sources.isEmpty() && papers != null && papers > 0) {
                        throw ProblemCode.INVALID_INPUT.because(
                                "'" + name + "' learns from no collection, so no paper would ever come in. Name one.");
                    }
                }));
        return retraining(name);
    }

    @POST
    @Operation(summary = "Starts a job that trains your model again now, and keeps the result unless it is worse")
    public RestResponse<Job> retrainModel(@RestPath String model) {
        StoredModel own = own(model);
        var input = new RetrainJob.Input(own.name(), own.owner(), isEditor());
        return Jobs.accepted(database.await(session -> schedule.start(session, input)));
    }

    private StoredModel own(String model) {
        return models.list()
                .await()
                .indefinitely()
                .ownVersions(model, ModelUser.of(caller))
                .get(0);
    }

    private boolean isEditor() {
        return caller.hasRole(Roles.EDITOR) || caller.hasRole(Roles.ADMIN);
    }

    private @Nullable String outcome(String id) {
        Job job = jobs.find(id, caller).await().indefinitely();
        return job.problem() != null
                ? "It failed: " + job.problem().detail()
                : job.result() != null
                        ? job.resultAs(RetrainingResult.class).outcome()
                        : job.status().finished() ? "It was cancelled." : null;
    }
}
