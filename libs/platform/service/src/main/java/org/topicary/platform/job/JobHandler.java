package org.topicary.platform.job;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import org.hibernate.reactive.mutiny.Mutiny;

/** One kind of job. A service offers it by having a bean of this type. */
public interface JobHandler {
    String kind();

    /** A replica that lacks the settings for this kind leaves its jobs to those that have them. */
    default boolean enabled() {
        return true;
    }

    /**
     * Does the work, on a thread that may block. After a crash it is called again from the start, so whatever must
     * happen only once belongs in the completion.
     *
     * @throws ProblemException to fail the job, or, if the problem is a passing one, to have it tried again
     */
    Completion run(JobRun job) throws IOException;

    /**
     * How many steps are done, where others than the job's own thread store them. It is asked whenever the job is shown,
     * since what the job itself reports is always a little behind.
     */
    default Uni<Long> done(Mutiny.Session session, String job, long reported) {
        return Uni.createFrom().item(reported);
    }

    /** Takes back what was stored ahead of the completion. It shares the transaction that cancels or fails the job. */
    default Uni<?> abandon(Mutiny.Session session, String job) {
        return Uni.createFrom().voidItem();
    }

    /** The last step of a job. It shares the transaction that marks the job as done, and gives the job's result. */
    interface Completion {
        Uni<?> commit(Mutiny.Session session);
    }
}
