package org.topicary.classifier.batch;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** How far a batch was when this replica last stored results of it. Its job waits on this, and so seldom asks the database. */
final class StoredProgress {
    private Batches.Progress latest;

    StoredProgress(Batches.Progress atFirst) {
        latest = atFirst;
    }

    synchronized Batches.Progress latest() {
        return latest;
    }

    synchronized void advance(Batches.Progress progress) {
        if (progress.done() > latest.done()) {
            latest = progress;
            notifyAll();
        }
    }

    /** Empty if it does not hear of so many results in that time. */
    synchronized Optional<Batches.Progress> await(long done, Duration atMost) {
        long deadline = System.nanoTime() + atMost.toNanos();
        try {
            while (latest.done() < done && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return latest.done() < done ? Optional.empty() : Optional.of(latest);
    }
}
