package org.topicary.classifier.training;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.UUID;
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
import org.topicary.contracts.Roles;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/models/{model}/versions")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class TrainResource {
    private final ServedModels models;
    private final ServedReleases releases;
    private final Catalogue collections;
    private final TrainingRuns runs;
    private final Blobs blobs;
    private final Jobs jobs;
    private final SecurityIdentity caller;

    TrainResource(
            ServedModels models,
            ServedReleases releases,
            Catalogue collections,
            TrainingRuns runs,
            Blobs blobs,
            Jobs jobs,
            SecurityIdentity caller) {
        this.models = models;
        this.releases = releases;
        this.collections = collections;
        this.runs = runs;
        this.blobs = blobs;
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Starts a job that trains the next version of a model on the papers in the body, on a collection's subjects and corrections, or on both")
    public RestResponse<Job> trainModel(
            @RestPath String model,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String collection,
            @RestQuery @Parameter(description = "fast leaves the sentence model out") @DefaultValue("best") String mode,
            @RestQuery @DefaultValue("upload") String fileName,
            InputStream papers)
            throws IOException {
        ModelUser user = ModelUser.of(caller);
        Mode chosen = QueryParameters.oneOf("mode", mode, Mode.class);
        Release release = releases.resolve(QueryParameters.required("scheme", scheme), null)
                .await()
                .indefinitely();
        runs.requireWithinLimit(release);
        models.list().await().indefinitely().requireRoomFor(model, release.scheme(), user);
        var body = new PushbackInputStream(papers);
        int first = body.read();
        if (first < 0 && collection == null) {
            throw ProblemCode.INVALID_INPUT.because("Give files of papers with their subjects, a collection, or both.");
        }
        Held held =
                collection == null ? null : collections.find(collection).await().indefinitely();
        UUID upload = null;
        if (first >= 0) {
            body.unread(first);
            upload = blobs.write(body);
        }
        var input = new TrainJob.Input(
                model,
                release.scheme(),
                release.version(),
                chosen,
                user.name(),
                user.admin(),
                held == null ? null : held.id(),
                held != null && held.view().editable(),
                fileName);
        return Jobs.accepted(
                jobs.submit(TrainJob.KIND, user.name(), input, upload).await().indefinitely());
    }
}
