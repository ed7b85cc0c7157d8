package org.topicary.classifier.learning;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/collections/{collection}/learning-runs")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class RunResource {
    private final Runs runs;
    private final ServedReleases served;
    private final Blobs blobs;
    private final Jobs jobs;
    private final SecurityIdentity caller;

    RunResource(Runs runs, ServedReleases served, Blobs blobs, Jobs jobs, SecurityIdentity caller) {
        this.runs = runs;
        this.served = served;
        this.blobs = blobs;
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Starts a job that learns a scheme from the collection's terms. The body, if there is one, is a controlled vocabulary")
    public RestResponse<Job> learn(
            @RestPath String collection,
            @BeanParam RunParameters parameters,
            @RestQuery @Nullable String fileName,
            InputStream vocabulary)
            throws IOException {
        UUID id = runs.collection(collection).id();
        LearningOptions options = parameters.options();
        if (options.scheme() != null) {
            if (!caller.hasRole(Roles.EDITOR)) {
                throw ProblemCode.FORBIDDEN.because(
                        "Revising a scheme needs the editor role, as the run draws on its draft.");
            }
            served.resolve(options.scheme(), null).await().indefinitely();
        }
        var body = new BufferedInputStream(vocabulary);
        body.mark(1);
        boolean hasFile = body.read() >= 0 || fileName != null;
        body.reset();
        var input = new LearnJob.Input(
                id, People.of(caller), options, hasFile ? requireNonNullElse(fileName, "vocabulary") : null);
        return Jobs.accepted(
                jobs.submit(LearnJob.KIND, caller.getPrincipal().getName(), input, hasFile ? blobs.write(body) : null)
                        .await()
                        .indefinitely());
    }

    @GET
    @Operation(summary = "The finished runs on a collection, the newest first: your own or, for an editor, all")
    public List<LearningRun> learningRuns(@RestPath String collection) {
        return runs.all(collection);
    }
}
