package org.topicary.classifier.learning;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.LearningQuery;
import org.topicary.api.classifier.LearningRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.release.ServedReleases;

@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
@Blocking
class RunResource implements LearningRoutes {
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

    @Override
    public Uni<Job> learn(String collection, LearningQuery query, @Nullable String fileName, InputStream vocabulary) {
        UUID id = runs.collection(collection).id();
        LearningOptions options = query.options();
        if (options.scheme() != null) {
            if (!caller.hasRole(Roles.EDITOR)) {
                throw ProblemCode.FORBIDDEN.because(
                        "Revising a scheme needs the editor role, as the run draws on its draft.");
            }
            served.resolve(options.scheme(), null).await().indefinitely();
        }
        var body = new BufferedInputStream(vocabulary);
        body.mark(1);
        boolean hasFile = Uncheck.get(body::read) >= 0 || fileName != null;
        Uncheck.run(body::reset);
        var input = new LearnJob.Input(
                id, People.of(caller), options, hasFile ? requireNonNullElse(fileName, "vocabulary") : null);
        return jobs.submit(LearnJob.KIND, caller.getPrincipal().getName(), input, hasFile ? blobs.write(body) : null);
    }

    @Override
    public Uni<List<LearningRun>> learningRuns(String collection) {
        return Uni.createFrom().item(runs.all(collection));
    }
}
