package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.classify.OptionParameters;
import org.topicary.classifier.classify.Taggers;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.Json;
import org.topicary.contracts.Roles;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/schemes/{scheme}/batches")
class SubmitResource {
    private static final int MAX_KEY = 200;

    private final Taggers taggers;
    private final Blobs blobs;
    private final Batches batches;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    SubmitResource(Taggers taggers, Blobs blobs, Batches batches, Jobs jobs, CurrentIdentityAssociation caller) {
        this.taggers = taggers;
        this.blobs = blobs;
        this.batches = batches;
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.PUBLISHER)
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that classifies every paper in the body, a file or an archive of files")
    public RestResponse<Job> submitBatch(
            @RestPath String scheme,
            @BeanParam OptionParameters parameters,
            @RestQuery @DefaultValue("upload") String fileName,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            InputStream papers)
            throws IOException, NoSuchAlgorithmException {
        if (key != null && (key.isBlank() || key.length() > MAX_KEY)) {
            throw ProblemCode.INVALID_INPUT.because("An Idempotency-Key has 1 to " + MAX_KEY + " characters.");
        }
        ClassifyOptions options = parameters.parse();
        SecurityIdentity owner = caller.getIdentity();
        Taggers.Pinned pinned =
                taggers.pin(scheme, options, ModelUser.of(owner)).await().indefinitely();

        // The fingerprint is of the request as it was sent, so that a retry after a new release is still the same.
        var digest = MessageDigest.getInstance("SHA-256");
        digest.update(Json.write(List.of(scheme, options)).getBytes(UTF_8));
        UUID upload = blobs.write(new DigestInputStream(papers, digest));

        var input = new BatchJob.Input(scheme, pinned.options(), fileName, pinned.citesPapers());
        String id = batches.start(
                owner.getPrincipal().getName(), key, HexFormat.of().formatHex(digest.digest()), input, upload);
        return Jobs.accepted(jobs.find(id, owner).await().indefinitely());
    }
}
