package org.topicary.classifier.learning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.draft.NewScheme;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.remote.Remote;
import org.topicary.platform.review.ReviewQueue;

/** The two ways in which a run's result reaches editors. */
@Path("/api/v1/collections/{collection}/learning-runs/{run}")
@RolesAllowed(Roles.EDITOR)
class HandoverResource {
    private static final int MAX_PROPOSALS = 5000;

    private final Runs runs;
    private final Revisions revisions;
    private final Drafts drafts;
    private final ReviewQueue queue;

    HandoverResource(Runs runs, Revisions revisions, @RestClient Drafts drafts, ReviewQueue queue) {
        this.runs = runs;
        this.revisions = revisions;
        this.drafts = drafts;
        this.queue = queue;
    }

    @POST
    @Path("draft")
    @Operation(summary = "Begins a new scheme, whose draft holds the run's terms and relations, each with its evidence")
    public BegunScheme draftLearningRun(
            @Context HttpHeaders headers,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String title) {
        var draft =
                new NewScheme(title, runs.taxonomy(runs.find(collection, run)).edits());
        return Remote.call(
                        Drafts.SERVICE,
                        drafts.begin(
                                headers.getHeaderString(HttpHeaders.AUTHORIZATION),
                                QueryParameters.required("scheme", scheme),
                                draft))
                .await()
                .indefinitely();
    }

    @POST
    @Path("proposals")
    @Operation(
            summary =
                    "Sends to the review queue the surest of the relations that the revised scheme lacks, that the queue does not have yet and that editors have not decided on")
    public ProposedRelations proposeLearningRun(
            @RestPath String collection, @RestPath String run, @RestQuery @DefaultValue("100") String first) {
        int limit = QueryParameters.between("first", first, 1, MAX_PROPOSALS);
        LearningRun found = runs.find(collection, run);
        String scheme = found.scheme();
        if (scheme == null) {
            throw ProblemCode.CONFLICT.because(
                    "This run revises no scheme. Learn again with one named, or make this run the draft of a new one.");
        }
        List<ChangeProposed> all = revisions.of(scheme).proposals(scheme, runs.taxonomy(found));
        ReviewQueue.Receipt<ChangeProposed> receipt =
                queue.offer(all, proposal -> proposal, limit).await().indefinitely();
        return new ProposedRelations(
                scheme,
                receipt.those(Admission.QUEUED).size(),
                receipt.left(),
                receipt.those(Admission.WAITING, Admission.DECIDED).size());
    }
}
