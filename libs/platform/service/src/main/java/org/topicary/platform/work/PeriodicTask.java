package org.topicary.platform.work;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.topicary.contracts.problem.ProblemException;

/** Background work that is done when it is asked for, and regularly in any case. A failure is retried soon. */
public final class PeriodicTask implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(PeriodicTask.class);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Semaphore calls = new Semaphore(0);
    private final Duration interval;
    private final Runnable work;
    private final Thread thread;
    private volatile boolean closed;

    public PeriodicTask(String name, Duration interval, Runnable work) {
        this.interval = interval;
        this.work = work;
        this.thread = Threads.named(name).newThread(this::repeat);
    }

    public void start() {
        thread.start();
    }

    /** Has the work done once more, beginning after this call. */
    public void wake() {
        calls.release();
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    private void repeat() {
        boolean failing = false;
        while (!closed) {
            calls.drainPermits();
            failing = !attempt(failing);
            try {
                calls.tryAcquire((failing ? RETRY : interval).toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException stopped) {
                return;
            }
        }
    }

    /** An outage is logged when it begins and when it ends, not on every retry. */
    private boolean attempt(boolean failing) {
        try {
            work.run();
            if (failing) {
                LOG.infof("%s works again", thread.getName());
            }
            return true;
        } catch (RuntimeException failure) {
            if (!failing && !closed) {
                LOG.warnf(
                        failure instanceof ProblemException ? null : failure,
                        "%s will retry: %s",
                        thread.getName(),
                        failure.getMessage());
            }
            return false;
        }
    }
}
