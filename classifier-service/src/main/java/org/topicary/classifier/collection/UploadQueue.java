package org.topicary.classifier.collection;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.JobRun;

/** Takes the uploads to one collection in the order in which they came, so that each is compared with the papers of those before. */
@Singleton
final class UploadQueue {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Database database;

    UploadQueue(Database database) {
        this.database = database;
    }

    /** This blocks. A job gives its slot back now and then, since the upload that it waits for may be in need of one. */
    void awaitTurn(JobRun job, AddJob.Input input) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (hasEarlier(job, input)) {
            job.report("waiting for an earlier upload to this collection", 0, null);
            if (Instant.now().isAfter(deadline)) {
                throw ProblemCode.UNAVAILABLE.because("An earlier upload to its collection has not ended.");
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean hasEarlier(JobRun job, AddJob.Input input) {
        return database.rows(AddJob.Input.class, """
                        select input from job
                        where kind = ?2 and status in ('QUEUED', 'RUNNING') and upload is not null
                        and (created_at, id) < (select created_at, id from job where id = ?1)""", job.id(), AddJob.KIND).stream()
                .anyMatch(earlier ->
                        earlier.owner().equals(input.owner()) && earlier.name().equals(input.name()));
    }
}
