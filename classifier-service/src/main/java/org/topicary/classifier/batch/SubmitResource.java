package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.BatchRoutes;
import org.topicary.api.classifier.ClassifyQuery;
import org.topicary.classifier.classify.Taggers;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.Json;
import org.topicary.contracts.Roles;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.paper.ColumnChoice;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.identity.Account;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.Jobs;

@Blocking
class SubmitResource implements BatchRoutes {
    private static final int MAX_KEY = 200;

    private final Taggers taggers;
    private final Blobs blobs;
    private final Batches batches;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;
    private final Turns turns;

    SubmitResource(
            Taggers taggers, Blobs blobs, Batches batches, Jobs jobs, CurrentIdentityAssociation caller, Turns turns) {
        this.taggers = taggers;
        this.blobs = blobs;
        this.batches = batches;
        this.jobs = jobs;
        this.caller = caller;
        this.turns = turns;
    }

    @Override
    @RolesAllowed(Roles.PUBLISHER)
    public Uni<Job> submitBatch(
            String scheme, ClassifyQuery query, String fileName, @Nullable String key, InputStream papers) {
        if (key != null && (key.isBlank() || key.length() > MAX_KEY)) {
            throw ProblemCode.INVALID_INPUT.because("An Idempotency-Key has 1 to " + MAX_KEY + " characters.");
        }
        ClassifyOptions options = query.options();
        ColumnChoice.parse(query.column());
        SecurityIdentity owner = caller.getIdentity();
        turns.makeRoomFor(People.idOf(Account.of(owner).owner()));
        Taggers.Pinned pinned =
                taggers.pin(scheme, options, ModelUser.of(owner)).await().indefinitely();

        // The fingerprint is of the request as it was sent, so that a retry after a new release is still the same.
        var digest = DigestUtils.getSha256Digest();
        digest.update(Json.write(List.of(scheme, options)).getBytes(UTF_8));
        query.column().forEach(column -> digest.update(Json.bytes(column)));
        UUID upload = blobs.write(new DigestInputStream(papers, digest));

        var input = new BatchJob.Input(scheme, pinned.options(), fileName, pinned.citesPapers(), query.column());
        String id =
                batches.start(Account.of(owner).owner(), key, HexFormat.of().formatHex(digest.digest()), input, upload);
        return jobs.find(id, owner);
    }
}
