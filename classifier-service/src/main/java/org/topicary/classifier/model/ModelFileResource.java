package org.topicary.classifier.model;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.ModelFileRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.database.Database;
import org.topicary.platform.problem.PartialAnswer;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.backend.SubjectTopics;
import org.topicary.tagging.model.ModelFile;

@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class ModelFileResource implements ModelFileRoutes {
    private final CurrentVertxRequest request;
    private final Database database;
    private final Blobs blobs;
    private final ServedModels models;
    private final ServedReleases releases;
    private final Snapshots snapshots;
    private final SecurityIdentity caller;
    private final long maxBytes;

    ModelFileResource(
            Database database,
            Blobs blobs,
            ServedModels models,
            ServedReleases releases,
            Snapshots snapshots,
            SecurityIdentity caller,
            @ConfigProperty(name = "topicary.models.max-size", defaultValue = "1G") MemorySize maxSize,
            CurrentVertxRequest request) {
        this.request = request;
        this.database = database;
        this.blobs = blobs;
        this.models = models;
        this.releases = releases;
        this.snapshots = snapshots;
        this.caller = caller;
        // A file that claims more than the heap holds must be refused, and must not bring the service down.
        this.maxBytes = Math.min(maxSize.asLongValue(), Runtime.getRuntime().maxMemory() / 6);
    }

    @Override
    public Response exportModel(String model) {
        StoredModel stored = models.list()
                .await()
                .indefinitely()
                .ownVersions(model, ModelUser.of(caller))
                .get(0);
        return Response.ok(PartialAnswer.guard(request.getCurrent(), out -> {
                    if (blobs.read(stored.file()).transferTo(out) != stored.bytes()) {
                        throw ProblemCode.NOT_FOUND.because("The model has been deleted.");
                    }
                }))
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + stored.name() + "-" + stored.version() + ".model\"")
                .build();
    }

    @Override
    @Blocking
    public Uni<ModelDetail> importModel(String model, @Nullable String scheme, InputStream body) {
        var counted = Uncheck.get(
                () -> BoundedInputStream.builder().setInputStream(body).get());
        UUID file = blobs.write(counted);
        try {
            ModelFile content = Uncheck.get(() -> ModelFile.read(blobs.read(file), maxBytes));
            long bytes = counted.getCount();
            Release release = releases.resolve(
                            requireNonNullElse(scheme, content.report().scheme()), null)
                    .await()
                    .indefinitely();
            requireFit(content.model().learned().subjects(), release);
            ModelUser user = ModelUser.of(caller);
            ModelDetail added = database.await(
                    session -> ModelStore.add(session, model, release.scheme(), user, content, file, bytes));
            return Uni.createFrom().item(added);
        } catch (ProblemException refusal) {
            if (!refusal.problem().passing()) {
                database.await(session -> Blobs.delete(session, file));
            }
            throw refusal;
        }
    }

    private void requireFit(List<String> subjects, Release release) {
        Snapshot snapshot = snapshots.get(release);
        List<String> strangers = subjects.stream()
                .filter(iri -> SubjectTopics.current(iri, snapshot).length == 0)
                .toList();
        if (2 * strangers.size() > subjects.size()) {
            throw ProblemCode.INVALID_INPUT.because(String.format(
                    Locale.ROOT,
                    "This model is for another scheme: '%s' lacks %,d of its %,d topics, such as %s. Load its scheme, and name that.",
                    release.scheme(),
                    strangers.size(),
                    subjects.size(),
                    strangers.get(0)));
        }
    }
}
