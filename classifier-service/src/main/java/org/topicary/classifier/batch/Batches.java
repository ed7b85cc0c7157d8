package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.work.PeriodicTask;
import org.topicary.scheme.Spelling;

/** Batches and their results in the database. */
@Singleton
class Batches {
    private static final int LONGEST_TITLE = 1000;

    private final Database database;
    private final Jobs jobs;
    private final Duration retention;
    private final Map<String, StoredProgress> watched = new ConcurrentHashMap<>();
    private final PeriodicTask expiry = new PeriodicTask("batch-expiry", Duration.ofMinutes(1), this::deleteExpired);

    /**
     * How far a batch is.
     *
     * @param done the results that are stored
     * @param inOrder those of them before the first gap, which are the ones that can be read
     */
    record Progress(long done, long inOrder, long errors) {}

    /** Results from before titles were kept have none. */
    record Titled(@Nullable String title, String json) {}

    /** Consecutive results as lines of JSON in UTF-8, without a line break after the last. */
    @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
    record Lines(int count, byte[] text) {}

    record Latest(List<String> ids, int total) {}

    /** The result of the paper at a position, as JSON. The title is empty where the paper has none. */
    record Result(long position, String title, String json, boolean error) {
        Result(long position, @Nullable String title, Classification result) {
            this(
                    position,
                    StringUtils.abbreviate(Spelling.tidy(requireNonNullElse(title, "")), LONGEST_TITLE),
                    Json.write(result),
                    result.error() != null);
        }
    }

    public Batches(
            Database database,
            Jobs jobs,
            @ConfigProperty(name = "topicary.batches.retention", defaultValue = "7d") Duration retention) {
        this.database = database;
        this.jobs = jobs;
        this.retention = retention;
    }

    /** Gives the id of the new batch, or of the one that the owner has already started with this key. */
    String start(String owner, @Nullable String key, String fingerprint, BatchJob.Input input, UUID upload) {
        if (key == null) {
            return database.await(session -> add(session, owner, "", fingerprint, input, upload));
        }
        record Earlier(String id, String fingerprint) {}
        return database.await(session -> Database.lock(session, "batch " + owner + " " + key)
                .chain(() -> Database.first(
                        session,
                        Earlier.class,
                        "select id, fingerprint from batch where owner = ?1 and idempotency_key = ?2",
                        owner,
                        key))
                .chain(earlier -> {
                    if (earlier.isEmpty()) {
                        return add(session, owner, key, fingerprint, input, upload);
                    } else if (!earlier.get().fingerprint.equals(fingerprint)) {
                        throw ProblemCode.CONFLICT.because(
                                "This Idempotency-Key was used for other papers or other options. Choose a new key.");
                    }
                    return Blobs.delete(session, upload).replaceWith(earlier.get().id);
                }));
    }

    /**
     * Keeps the first result for each position, and counts only those. A batch that has ended or was deleted gets none:
     * the lock on its job makes a cancellation wait for this, or this see the cancellation.
     */
    void store(String batch, List<Result> results) {
        Long[] positions = results.stream().map(Result::position).toArray(Long[]::new);
        // As bytes, which the event loop only has to copy.
        byte[] lines =
                String.join("\n", results.stream().map(Result::json).toList()).getBytes(UTF_8);
        String[] titles = results.stream().map(Result::title).toArray(String[]::new);
        Long[] errors =
                results.stream().filter(Result::error).map(Result::position).toArray(Long[]::new);
        Optional<Progress> progress = database.await(session -> byIndex(session)
                .call(() -> Database.update(session, """
                with open as (
                    select id from batch where id = (select id from job where id = ?1 and status in ('QUEUED', 'RUNNING') for share) for update),
                added as (
                    insert into batch_result (batch, position, result, title)
                    select open.id, position, result, title
                    from open, unnest(cast(?2 as bigint[]), string_to_array(convert_from(?3, 'UTF8'), chr(10)), cast(?5 as text[]))
                        as r (position, result, title)
                    on conflict do nothing returning position)
                update batch set
                    done = done + (select count(*) from added),
                    errors = errors + (select count(*) from added where position = any(cast(?4 as bigint[]))),
                    touched_at = now()
                where id = (select id from open)""", batch, positions, lines, errors, titles))
                .chain(() -> Database.first(session, Progress.class, """
                with advanced as (
                    update batch set in_order = (
                        select position + 1 from (
                            select position, lead(position) over (order by position) as next
                            from batch_result where batch = ?1 and position >= batch.in_order) r
                        where next is distinct from position + 1 order by position limit 1)
                    where id = ?1 and exists (select from batch_result where batch = ?1 and position = batch.in_order)
                    returning in_order)
                select done, coalesce((select in_order from advanced), in_order) as in_order, errors
                from batch where id = ?1""", batch)));
        Optional.ofNullable(watched.get(batch)).ifPresent(job -> progress.ifPresent(job::advance));
    }

    /** It hears of this replica's stores until {@link #unwatch}. This blocks. */
    StoredProgress watch(String batch) {
        var stored = new StoredProgress(progress(batch).await().indefinitely());
        watched.put(batch, stored);
        return stored;
    }

    void unwatch(String batch, StoredProgress stored) {
        watched.remove(batch, stored);
    }

    /** A connection keeps the plan that it made while the table was nearly empty, and would go on reading all of it. */
    private static Uni<?> byIndex(Mutiny.Session session) {
        return Database.first(
                session,
                String.class,
                "select set_config('enable_seqscan', 'off', true) || set_config('enable_bitmapscan', 'off', true)");
    }

    /** Whether it still takes results. This blocks. */
    boolean isOpen(String batch) {
        return database.first(
                        String.class,
                        "select id from batch join job using (id) where id = ?1 and status in ('QUEUED', 'RUNNING')",
                        batch)
                .isPresent();
    }

    /** The newest first. */
    Uni<Latest> latest(List<String> owners, Page page) {
        return database.transaction(session -> Database.rows(
                        session,
                        String.class,
                        "select id from batch join job using (id) where batch.owner in (?1) order by job.created_at desc, id offset ?2 limit ?3",
                        owners,
                        page.start(),
                        page.size())
                .chain(ids -> Database.first(
                                session, Integer.class, "select count(*) from batch where owner in (?1)", owners)
                        .map(total -> new Latest(ids, total.orElseThrow()))));
    }

    /** Empty for a batch that is gone. */
    static Uni<Optional<Progress>> progress(Mutiny.Session session, String batch) {
        return Database.first(session, Progress.class, "select done, in_order, errors from batch where id = ?1", batch);
    }

    Uni<Progress> progress(String batch) {
        return database.transaction(session -> progress(session, batch))
                .map(found -> found.orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "The results of " + batch + " were deleted, or have passed the retention period.")));
    }

    /** The results from a position on, as far as they have no gap. */
    Uni<Lines> results(String batch, long from, int limit) {
        return database.transaction(session -> byIndex(session)
                        .chain(() -> Database.first(session, Lines.class, """
                select cast(count(*) as integer) as count, convert_to(coalesce(string_agg(result, chr(10)), ''), 'UTF8') as text
                from (
                    select result from batch_result
                    where batch = ?1 and position >= ?2 and position < least(?3, (select in_order from batch where id = ?1))
                    order by position) page""", batch, from, from + limit)))
                .map(Optional::orElseThrow);
    }

    /** A page of the results of a batch that has succeeded, with their titles. This blocks. */
    List<Titled> titled(String batch, long from, int limit) {
        return database.await(session -> byIndex(session)
                .chain(() -> Database.rows(
                        session,
                        Titled.class,
                        "select title, result as json from batch_result where batch = ?1 and position >= ?2 and position < ?3 order by position",
                        batch,
                        from,
                        from + limit)));
    }

    /** The batch goes first: that waits for a store under way, and keeps later ones out. */
    Uni<Integer> delete(String batch) {
        return database.transaction(session -> Database.update(session, "delete from batch where id = ?1", batch)
                .call(() -> Database.update(session, "delete from batch_result where batch = ?1", batch)));
    }

    void onStart(@Observes StartupEvent event) {
        expiry.start();
    }

    void onStop(@Observes ShutdownEvent event) {
        expiry.close();
    }

    private Uni<String> add(
            Mutiny.Session session, String owner, String key, String fingerprint, BatchJob.Input input, UUID upload) {
        return jobs.add(session, BatchJob.KIND, owner, input, upload)
                .map(Job::id)
                .call(id -> Database.update(
                        session,
                        "insert into batch (id, owner, idempotency_key, fingerprint) values (?1, ?2, nullif(?3, ''), ?4)",
                        id,
                        owner,
                        key,
                        fingerprint));
    }

    private void deleteExpired() {
        database.rows(
                        String.class,
                        "select id from batch where touched_at < ?1",
                        Instant.now().minus(retention))
                .forEach(batch -> delete(batch).await().indefinitely());
    }
}
