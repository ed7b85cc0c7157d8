package org.topicary.classifier.collection;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Mode;
import org.topicary.platform.database.Database;

/** Which schemes a collection is tagged with. One that a job has asked for is on probation until the job has succeeded. */
final class Taggings {
    /** The release is the one that all papers are tagged with, or 0. */
    record Wanted(String scheme, Mode mode, int release) {}

    private Taggings() {}

    /** This blocks. */
    static List<Wanted> of(Database database, UUID collection) {
        return database.rows(
                Wanted.class, "select scheme, mode, release from tagging where collection = ?1", collection);
    }

    /** For good. Left out, the mode stays what it was, and is fast to begin with. */
    static Uni<Integer> want(Mutiny.Session session, UUID collection, String scheme, @Nullable Mode mode, String job) {
        return Database.update(
                        session,
                        """
                insert into tagging (collection, scheme, mode, release, job) values (?1, ?2, ?3, 0, ?4)
                on conflict (collection, scheme) do update set mode = excluded.mode, release = 0, job = excluded.job
                where ?5 and tagging.mode <> excluded.mode""",
                        collection,
                        scheme,
                        requireNonNullElse(mode, Mode.FAST).name(),
                        job,
                        mode != null)
                .call(() -> Database.update(
                        session,
                        "update tagging set requested_by = null, mode_before = null where collection = ?1 and scheme = ?2",
                        collection,
                        scheme));
    }

    /** Likewise, but until it is {@link #withdraw withdrawn}. A job that has just been cancelled asks for nothing. */
    static Uni<Integer> request(
            Mutiny.Session session, UUID collection, String scheme, @Nullable Mode mode, String job) {
        return Database.update(
                session,
                """
                insert into tagging (collection, scheme, mode, release, job, requested_by)
                select ?1, ?2, ?3, 0, id, id from job where id = ?4 and status = 'RUNNING' for share
                on conflict (collection, scheme) do update
                set mode = excluded.mode, release = 0, job = excluded.job, requested_by = excluded.job, mode_before = tagging.mode
                where ?5 and tagging.mode <> excluded.mode""",
                collection,
                scheme,
                requireNonNullElse(mode, Mode.FAST).name(),
                job,
                mode != null);
    }

    /** Papers that were tagged in the other mode meanwhile are tagged back by {@link Upkeep}. */
    static Uni<Integer> withdraw(Mutiny.Session session, String job) {
        return Database.update(session, "delete from tagging where requested_by = ?1 and mode_before is null", job)
                .call(() -> Database.update(
                        session,
                        "update tagging set mode = mode_before, release = 0, job = '', requested_by = null, mode_before = null where requested_by = ?1",
                        job));
    }

    /** After papers have been added or changed. */
    static Uni<Integer> outdate(Mutiny.Session session, UUID collection, String job) {
        return Database.update(
                session, "update tagging set release = 0, job = ?2 where collection = ?1", collection, job);
    }
}
