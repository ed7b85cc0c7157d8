package org.topicary.platform.outbox;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.database.Database;
import org.topicary.platform.telemetry.Traces;
import org.topicary.platform.work.PeriodicTask;

/** Takes each event in exactly once, however often it is delivered. Its methods block, and so hold up their channel. */
@Singleton
public final class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Database database;
    private final Traces traces;
    private final PeriodicTask sweeper = new PeriodicTask("inbox-sweeper", Duration.ofHours(6), this::sweep);

    /** Works out what an event means, and may block. It is asked again after a passing problem. */
    public interface Handler<T> {
        Effect prepare(Event<T> event);
    }

    /** What an event changes. It shares the transaction that marks the event as taken. */
    public interface Effect {
        Effect NONE = session -> Uni.createFrom().voidItem();

        Uni<?> commit(Mutiny.Session session);
    }

    Inbox(Database database, Traces traces) {
        this.traces = traces;
        this.database = database;
    }

    /** Waits out an outage. Any other failure is thrown, which sends the record to the dead letters. */
    public <T> void take(EventType<T> type, String json, Handler<T> handler) {
        take(type, type.topic(), json, handler);
    }

    /** Likewise, from one publisher's topic. Two publishers may well give their events the same id. */
    public <T> void take(EventType<T> type, String topic, String json, Handler<T> handler) {
        Event<T> event = type.read(json);
        traces.within(
                "take " + type.topic(),
                event.traceparent(),
                () -> once(topic, event.id(), () -> handler.prepare(event)));
    }

    void once(String topic, String id, Supplier<Effect> prepare) {
        for (boolean first = true; ; first = false) {
            try {
                Effect effect = prepare.get();
                database.await(session -> Database.update(
                                session,
                                "insert into inbox (topic, id) values (?1, ?2) on conflict do nothing",
                                topic,
                                id)
                        .call(added -> (added == 1 ? effect : Effect.NONE).commit(session)));
                return;
            } catch (RuntimeException failure) {
                Problem problem = ProblemException.behind(failure)
                        .filter(Problem::passing)
                        .orElseThrow(() -> failure);
                if (first) {
                    LOG.warnf("An event of %s will be tried again: %s", topic, problem.detail());
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    void start(@Observes StartupEvent event) {
        sweeper.start();
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.close();
    }

    /** Far longer than a broker keeps a record by default. */
    private void sweep() {
        database.await(
                session -> Database.update(session, "delete from inbox where taken_at < now() - interval '90 days'"));
    }
}
