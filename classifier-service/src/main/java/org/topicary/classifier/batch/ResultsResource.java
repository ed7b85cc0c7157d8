package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/batches/{id}")
@RolesAllowed(Roles.PUBLISHER)
class ResultsResource {
    private static final int PAGE = 500;
    private static final Duration POLL = Duration.ofMillis(200);

    private final Batches batches;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    ResultsResource(Batches batches, Jobs jobs, CurrentIdentityAssociation caller) {
        this.batches = batches;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Path("results")
    @Produces("application/x-ndjson")
    @RestStreamElementType(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "A batch's results as JSON Lines, in input order",
            description =
                    "The stream follows the batch to its end, and breaks off if the batch fails or is cancelled. With follow=false it ends at the first result that is not there yet.")
    public Multi<byte[]> batchResults(
            @RestPath String id,
            @RestQuery @DefaultValue("0") String from,
            @RestQuery @Nullable String limit,
            @RestQuery @DefaultValue("true") String follow) {
        int start = QueryParameters.between("from", from, 0, Integer.MAX_VALUE);
        long end = limit == null
                ? Long.MAX_VALUE
                : start + (long) QueryParameters.between("limit", limit, 1, Integer.MAX_VALUE);
        boolean following = QueryParameters.yesOrNo("follow", follow);
        return caller.getDeferredIdentity()
                .map(owner -> new Cursor(id, owner, start, end, following))
                .onItem()
                .transformToMulti(
                        cursor -> Multi.createBy().repeating().uni(cursor::next).until(List::isEmpty))
                .map(page -> String.join("\n", page).getBytes(UTF_8));
    }

    @DELETE
    @Operation(summary = "Cancels a batch if it still runs, and deletes its results")
    public Uni<Void> deleteBatch(@RestPath String id) {
        return caller.getDeferredIdentity()
                .chain(owner -> jobs.cancel(id, owner))
                .chain(() -> batches.delete(id))
                .replaceWithVoid();
    }

    private final class Cursor {
        private final String id;
        private final SecurityIdentity owner;
        private final long end;
        private final boolean following;
        private long position;

        Cursor(String id, SecurityIdentity owner, long start, long end, boolean following) {
            this.id = id;
            this.owner = owner;
            this.position = start;
            this.end = end;
            this.following = following;
        }

        /** Empty at the end. The job is looked at first: if it had ended by then, no result can be missed. */
        Uni<List<String>> next() {
            return Uni.createFrom()
                    .deferred(this::attempt)
                    .repeat()
                    .withDelay(POLL)
                    .whilst(Optional::isEmpty)
                    .filter(Optional::isPresent)
                    .toUni()
                    .map(Optional::orElseThrow);
        }

        private Uni<Optional<List<String>>> attempt() {
            return jobs.find(id, owner)
                    .call(() -> batches.progress(id))
                    .chain(job -> batches.results(id, position, (int) Math.min(PAGE, end - position))
                            .map(page -> advance(job, page)));
        }

        private Optional<List<String>> advance(Job job, List<String> page) {
            position += page.size();
            if (!page.isEmpty() || position == end || !following || job.status() == JobStatus.SUCCEEDED) {
                return Optional.of(page);
            } else if (job.status().finished()) {
                throw new ProblemException(requireNonNullElse(
                        job.problem(),
                        ProblemCode.CONFLICT.problem(
                                "The batch was cancelled. follow=false gives the results that it has.")));
            }
            return Optional.empty();
        }
    }
}
