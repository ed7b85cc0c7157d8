package org.topicary.platform.database;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * How far one transaction has come, for a caller who gives up waiting for it.
 *
 * <p>A transaction is never cancelled. Hibernate Reactive would roll back and close the session from the cancelling
 * thread while a statement is under way, and the work would then go on with a closed session, or commit without a
 * transaction. One that is given up runs on by itself, and rolls back where it would have committed.
 */
final class Transaction {
    enum Phase {
        CONNECTING,
        WORKING,
        COMMITTING,
        GIVEN_UP
    }

    private final AtomicReference<Phase> phase = new AtomicReference<>(Phase.CONNECTING);

    <T> Uni<T> run(Mutiny.Session session, Function<Mutiny.Session, Uni<T>> work) {
        advance(Phase.CONNECTING, Phase.WORKING);
        return work.apply(session).invoke(() -> advance(Phase.WORKING, Phase.COMMITTING));
    }

    /** Gives the phase that it had reached. Unless that is {@code COMMITTING}, it will never commit. */
    Phase giveUp() {
        return phase.getAndSet(Phase.GIVEN_UP);
    }

    private void advance(Phase from, Phase to) {
        if (!phase.compareAndSet(from, to)) {
            throw new CancellationException("The caller has been told that this transaction failed");
        }
    }
}
