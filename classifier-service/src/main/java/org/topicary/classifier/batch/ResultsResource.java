package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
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
                        cursor -> Multi.createBy().repeating().uni(cursor::next).until(List::isEmpty))
                .map(page -> String.join("\n", page).getBytes(UTF_8));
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
