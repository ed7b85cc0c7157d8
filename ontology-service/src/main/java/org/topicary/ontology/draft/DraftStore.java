package org.topicary.ontology.draft;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.change.ChangeSettled;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.editing.Draft;
import org.topicary.editing.Replay;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Snapshot;

/** Reads and writes drafts. Changes are worked out between a read and a write, with no transaction open. */
@Singleton
final class DraftStore {
    /** As it is a passing problem, a job or an event that meets it is tried again. */
    static final Problem STALE = ProblemCode.UNAVAILABLE.problem("The draft is being changed. Try again in a moment.");

    private final Database database;
    private final Releases releases;
    private final Snapshots snapshots;
    private final Outbox outbox;

    DraftStore(Database database, Releases releases, Snapshots snapshots, Outbox outbox) {
        this.database = database;
        this.releases = releases;
        this.snapshots = snapshots;
        this.outbox = outbox;
    }

    /** Empty before the scheme's first release. */
    Optional<OpenDraft> find(String scheme) {
        return database.await(session -> Database.lock(session, "draft " + scheme)
                .chain(() -> releases.latest(session, scheme))
                .chain(base -> base.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : revision(session, scheme)
                                .chain(revision -> select(
                                                session, "where scheme = ?1 and state = IN_DRAFT order by id", scheme)
                                        .map(pending -> Optional.of(new OpenDraft(base.get(), revision, pending))))));
    }

    OpenDraft open(String scheme) {
        return find(scheme).orElseThrow(() -> ProblemCode.NOT_FOUND.because("There is no scheme '" + scheme + "'."));
    }

    Draft replay(OpenDraft open, List<ChangeRow> changes) {
        return Replay.of(base(open), ChangeRow.changes(changes)).draft();
    }

    Snapshot base(OpenDraft open) {
        return snapshots.get(open.base());
    }

    List<ChangeRow> changes(String condition, Object... parameters) {
        return database.await(session -> select(session, condition, parameters));
    }

    /** Takes the draft to its next revision, or fails the transaction if somebody else already has. */
    Uni<Void> advance(Mutiny.Session session, String scheme, int revision) {
        return Database.lock(session, "draft " + scheme)
                .chain(() -> revision(session, scheme))
                .chain(stored -> stored == revision
                        ? session.merge(new DraftRow(scheme, revision + 1))
                        : Uni.createFrom().failure(new ProblemException(STALE)))
                .replaceWithVoid();
    }

    /** Stores the rows as the draft's next revision. */
    Uni<List<ChangeRow>> store(Mutiny.Session session, OpenDraft open, List<ChangeRow> rows, @Nullable String detail) {
        return advance(session, open.base().scheme(), open.revision())
                .chain(() -> Database.each(rows, row -> settle(session, row, detail)));
    }

    /** Stores where a change now stands, and tells its proposals. */
    Uni<ChangeRow> settle(Mutiny.Session session, ChangeRow row, @Nullable String detail) {
        Uni<ChangeRow> stored = row.id == 0 ? session.persist(row).replaceWith(row) : session.merge(row);
        return stored.call(() -> tell(session, row, row.state, detail));
    }

    /** As {@link #settle}, for the whole draft. The transaction has advanced it, so it holds just these changes. */
    Uni<?> released(Mutiny.Session session, OpenDraft open, Release release) {
        return Database.mutate(
                        session,
                        "update ChangeRow set state = RELEASED, version = ?2 where scheme = ?1 and state = IN_DRAFT",
                        release.scheme(),
                        release.version())
                .call(() -> Database.each(
                        open.pending().stream()
                                .filter(row -> !row.approvals().isEmpty())
                                .toList(),
                        row -> tell(session, row, ChangeState.RELEASED, release.version())));
    }

    Uni<Void> tell(Mutiny.Session session, ChangeRow row, ChangeState state, @Nullable String detail) {
        return Database.each(row.approvals(), approval -> tell(session, row.scheme, approval, state, detail))
                .replaceWithVoid();
    }

    Uni<Void> tell(
            Mutiny.Session session, String scheme, Approval approval, ChangeState state, @Nullable String detail) {
        return outbox.add(
                session,
                EventType.CHANGE_SETTLED,
                scheme,
                new ChangeSettled(approval.proposal(), approval.id(), approval.change(), state, detail));
    }

    private static Uni<Integer> revision(Mutiny.Session session, String scheme) {
        return session.find(DraftRow.class, scheme).map(draft -> draft == null ? 0 : draft.revision);
    }

    private static Uni<List<ChangeRow>> select(Mutiny.Session session, String condition, Object... parameters) {
        return Database.select(session, ChangeRow.class, "from ChangeRow " + condition, parameters)
                .getResultList();
    }
}
