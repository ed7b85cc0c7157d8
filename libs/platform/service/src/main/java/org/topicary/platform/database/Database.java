package org.topicary.platform.database;

import io.opentelemetry.api.trace.Span;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;

/** Transactions that can be begun from any thread. Hibernate Reactive itself needs a Vert.x context of its own. */
@Singleton
public final class Database {
    /** A last resort, for a connection that the network has dropped without a word while the server is well. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Mutiny.SessionFactory sessions;
    private final Outages outages;
    private final Vertx vertx;

    Database(Mutiny.SessionFactory sessions, Outages outages, Vertx vertx) {
        this.sessions = sessions;
        this.outages = outages;
        this.vertx = vertx;
    }

    /** It runs to its end even if its caller hangs up. An outage, a hang too, fails it with a 503. */
    public <T> Uni<T> transaction(Function<Mutiny.Session, Uni<T>> work) {
        return transaction(work, UnaryOperator.identity());
    }

    /** For background threads, which may block. */
    public <T> T await(Function<Mutiny.Session, Uni<T>> work) {
        return await(work, PATIENCE);
    }

    /** Fails as a transaction would in an outage. For work by JDBC, which would wait for a server that hangs. It blocks. */
    public void requireAnswering() {
        await(session -> Uni.createFrom().voidItem());
    }

    <T> T await(Function<Mutiny.Session, Uni<T>> work, Duration patience) {
        return transaction(work, result -> result.ifNoItem().after(patience).failWith(SocketTimeoutException::new))
                .await()
                .indefinitely();
    }

    private <T> Uni<T> transaction(Function<Mutiny.Session, Uni<T>> work, UnaryOperator<Uni<T>> timeLimit) {
        Span span = Span.current();
        return Uni.createFrom().deferred(() -> {
            var transaction = new Transaction();
            // A memoized Uni passes no cancellation on.
            Uni<T> result = onOwnContext(
                            span, () -> sessions.withTransaction(session -> transaction.run(session, work)))
                    .memoize()
                    .indefinitely();
            return timeLimit
                    .apply(outages.watchdog().guard(result))
                    .invoke(outages::noteSuccess)
                    .onFailure()
                    .transform(failure -> explained(failure, transaction.giveUp()));
        });
    }

    private <T> Uni<T> onOwnContext(Span span, Supplier<Uni<? extends T>> work) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        return Uni.createFrom()
                .<T>deferred(work)
                .runSubscriptionOn(task -> context.runOnContext(ignored -> {
                    join(span);
                    task.run();
                }));
    }

    /** Whatever keeps a transaction from beginning is an outage, such as the pool's timeout, which has no type. */
    private Throwable explained(Throwable failure, Transaction.Phase reached) {
        if (reached != Transaction.Phase.CONNECTING && !Outages.isOutage(failure)) {
            return failure;
        }
        Problem problem = outages.noteFailure(failure);
        var outage =
                new ProblemException(reached == Transaction.Phase.COMMITTING ? problem.withOutcomeUnknown() : problem);
        outage.addSuppressed(failure);
        return outage;
    }

    /** Runs native SQL with the parameters ?1, ?2 and so on, and gives the number of rows that it changed. Native SQL is for bulk work and locking. */
    public static Uni<Integer> update(Mutiny.Session session, String sql, Object... parameters) {
        var query = session.createNativeQuery(sql);
        bind(query, parameters);
        return query.executeUpdate();
    }

    /** Runs SQL that selects. {@link Columns} says how a row becomes a value. */
    public static <T> Uni<List<T>> rows(Mutiny.Session session, Class<T> type, String sql, Object... parameters) {
        return selected(session, sql, parameters).map(rows -> Columns.read(rows, type));
    }

    public static <T> Uni<Optional<T>> first(Mutiny.Session session, Class<T> type, String sql, Object... parameters) {
        return rows(session, type, sql, parameters).map(rows -> rows.stream().findFirst());
    }

    /** In a transaction of its own. It blocks, and so large documents are not parsed on an event loop. */
    public <T> List<T> rows(Class<T> type, String sql, Object... parameters) {
        return Columns.read(await(session -> selected(session, sql, parameters)), type);
    }

    /** It blocks. */
    public <T> Optional<T> first(Class<T> type, String sql, Object... parameters) {
        return rows(type, sql, parameters).stream().findFirst();
    }

    /** Prepares HQL with the parameters ?1, ?2 and so on. */
    public static <T> Mutiny.SelectionQuery<T> select(
            Mutiny.Session session, Class<T> type, String hql, Object... parameters) {
        return bind(session.createSelectionQuery(hql, type), parameters);
    }

    public static <T> Uni<List<T>> list(Mutiny.Session session, Class<T> type, String hql, Object... parameters) {
        return select(session, type, hql, parameters).getResultList();
    }

    /** In a transaction of its own. It blocks. */
    public <T> List<T> list(Class<T> type, String hql, Object... parameters) {
        return await(session -> list(session, type, hql, parameters));
    }

    /** An entity by its id, in a transaction of its own. It blocks. */
    public <T> Optional<T> find(Class<T> entity, Object id) {
        return await(session -> session.find(entity, id).map(Optional::ofNullable));
    }

    /** Runs HQL that updates or deletes, and gives the number of rows that it changed. */
    public static Uni<Integer> mutate(Mutiny.Session session, String hql, Object... parameters) {
        return bind(session.createMutationQuery(hql), parameters).executeUpdate();
    }

    /** One after the other, as a session demands. */
    public static <T, R> Uni<List<R>> each(Collection<T> items, Function<T, Uni<R>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .asList();
    }

    /** Makes other transactions that ask for the same name wait until this one ends. */
    public static Uni<Void> lock(Mutiny.Session session, String name) {
        return selected(session, "select 1 from pg_advisory_xact_lock(hashtext(?1))", name)
                .replaceWithVoid();
    }

    private static Uni<List<Tuple>> selected(Mutiny.Session session, String sql, Object... parameters) {
        return bind(session.createNativeQuery(sql, Tuple.class), parameters).getResultList();
    }

    private static <Q extends Mutiny.AbstractQuery> Q bind(Q query, Object[] parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }

    /** The scope needs no closing, since its Vert.x context ends with the work. */
    @SuppressWarnings("MustBeClosedChecker")
    private static void join(Span span) {
        if (span.getSpanContext().isValid()) {
            var unused = span.makeCurrent();
        }
    }
}
