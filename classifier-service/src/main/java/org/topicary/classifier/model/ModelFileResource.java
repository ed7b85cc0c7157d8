package org.topicary.classifier.model;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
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

/** Moves models between stacks. */
@Path("/api/v1/models/{model}")
@RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
class ModelFileResource {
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
            @ConfigProperty(name = "topicary.models.max-size", defaultValue = "1G") MemorySize maxSize) {
        this.database = database;
        this.blobs = blobs;
        this.models = models;
        this.releases = releases;
        this.snapshots = snapshots;
        this.caller = caller;
        // A file that claims more than the heap holds must be refused, and must not bring the service down.
        this.maxBytes = Math.min(maxSize.asLongValue(), Runtime.getRuntime().maxMemory() / 6);
    }

    @GET
    @Path("export")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "A version of your model as a file. It holds the titles and the subjects of the training papers")
    public Response exportModel(@RestPath String model, @Context RoutingContext request) {
        StoredModel stored = models.list()
                .await()
                .indefinitely()
                .ownVersions(model, ModelUser.of(caller))
                .get(0);
        return Response.ok(PartialAnswer.guard(request, out -> {
                    if (blobs.read(stored.file()).transferTo(out) != stored.bytes()) {
                        throw ProblemCode.NOT_FOUND.because("The model has been deleted.");
                    }
                }))
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + stored.name() + "-" + stored.version() + ".model\"")
                .build();
    }

    @POST
    @Path("import")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Adds the exported model in the body as the next version of this name")
    public ModelDetail importModel(
            @RestPath String model,
            @RestQuery @Parameter(description = "Left out, the one with the id that it was trained on") @Nullable
                    String scheme,
            InputStream body)
            throws IOException {
        var counted = BoundedInputStream.builder().setInputStream(body).get();
        UUID file = blobs.write(counted);
        try {
            ModelFile content = ModelFile.read(blobs.read(file), maxBytes);
            long bytes = counted.getCount();
            Release release = releases.resolve(
                            requireNonNullElse(scheme, content.report().scheme()), null)
                    .await()
                    .indefinitely();
            requireFit(content.model().learned().subjects(), release);
            ModelUser user = ModelUser.of(caller);
            return database.await(
                    session -> ModelStore.add(session, model, release.scheme(), user, content, file, bytes));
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
