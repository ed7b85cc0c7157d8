package org.topicary.sparql;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/**
 * What one query may still use. The query checks it at every step, so it stops within moments of being told to. The
 * reason stays, so that the query fails even where a library swallows the exception.
 */
public final class QueryBudget implements AutoCloseable {
    private final long maxBytes;
    private final AtomicLong sharedBytes;
    private final AtomicLong held = new AtomicLong();
    private volatile @Nullable Problem stopped;

    /** The shared bytes are what all running queries together may still take. */
    public QueryBudget(long maxBytes, AtomicLong sharedBytes) {
        this.maxBytes = maxBytes;
        this.sharedBytes = sharedBytes;
    }

    /** May be called from any thread. */
    public synchronized void stop(Problem reason) {
        if (stopped == null) {
            stopped = reason;
        }
    }

    public void check() {
        Problem reason = stopped;
        if (reason != null) {
            throw new ProblemException(reason);
        }
    }

    /** Stops the query at one of its limits. */
    public ProblemException exceeded(String format, Object... figures) {
        Problem reason = ProblemCode.UNAVAILABLE.problem(String.format(Locale.ROOT, format, figures));
        stop(reason);
        return new ProblemException(reason);
    }

    public void take(long bytes) {
        long shared = sharedBytes.addAndGet(-bytes);
        if (held.addAndGet(bytes) > maxBytes) {
            throw exceeded(
                    "The query needs more than the limit of %,d bytes of memory. Sort, group or join fewer rows, and name the old releases that it should read.",
                    maxBytes);
        } else if (shared < 0) {
            throw exceeded(
                    "The running queries have taken all the memory that there is for them. Try again in a moment.");
        }
    }

    void give(long bytes) {
        held.addAndGet(-bytes);
        sharedBytes.addAndGet(bytes);
    }

    long maxBytes() {
        return maxBytes;
    }

    @Override
    public void close() {
        give(held.get());
    }
}
