package org.topicary.classifier.batch;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.BatchResultRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.job.Jobs;

@RolesAllowed(Roles.PUBLISHER)
class ResultsResource implements BatchResultRoutes {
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

    @Override
    public Multi<byte[]> batchResults(String id, int from, @Nullable Integer limit, boolean follow) {
        long end = limit == null ? Long.MAX_VALUE : from + (long) limit;
        return caller.getDeferredIdentity()
                .map(owner -> new Cursor(id, owner, from, end, follow))
                .onItem()
                .transformToMulti(
                        cursor -> Multi.createBy().repeating().uni(cursor::next).until(page -> page.count() == 0))
                .map(Batches.Lines::text);
    }

    @Override
    public Uni<Void> deleteBatch(String id) {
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
        private boolean begun;

        Cursor(String id, SecurityIdentity owner, long start, long end, boolean following) {
            this.id = id;
            this.owner = owner;
            this.position = start;
            this.end = end;
            this.following = following;
        }

        /** Empty at the end. The job is looked at first: if it had ended by then, no result can be missed. */
        Uni<Batches.Lines> next() {
            return Uni.createFrom()
                    .deferred(this::attempt)
                    .repeat()
                    .withDelay(POLL)
                    .whilst(Optional::isEmpty)
                    .filter(Optional::isPresent)
                    .toUni()
                    .map(Optional::orElseThrow);
        }

        private Uni<Optional<Batches.Lines>> attempt() {
            if (begun && position == end) {
                return Uni.createFrom().item(Optional.of(new Batches.Lines(0, new byte[0])));
            }
            begun = true;
            return jobs.find(id, owner)
                    .chain(job -> batches.results(id, position, (int) Math.min(PAGE, end - position))
                            // It fails for a batch that has been deleted.
                            .call(page -> page.count() == 0
                                    ? batches.progress(id)
                                    : Uni.createFrom().voidItem())
                            .map(page -> advance(job, page)));
        }

        private Optional<Batches.Lines> advance(Job job, Batches.Lines page) {
            position += page.count();
            if (page.count() > 0 || position == end || !following || job.status() == JobStatus.SUCCEEDED) {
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
