package org.topicary.ontology.draft;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.draft.Inconsistency;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.editing.Draft;
import org.topicary.editing.Outcome;
import org.topicary.editing.Replay;
import org.topicary.ontology.draft.LocalChanges.Local;
import org.topicary.ontology.rdf.Triples;
import org.topicary.ontology.release.NewRelease;
import org.topicary.ontology.release.ReleaseContents;
import org.topicary.ontology.release.Releases;
import org.topicary.ontology.release.StoredContent;
import org.topicary.platform.database.Database;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Snapshot;

/**
 * The three ways to a scheme's next release: a loaded file, the draft, and an older release. Each blocks while it
 * prepares the release, which then counts only if nothing has happened to the scheme meanwhile.
 */
@Singleton
public final class Releasing {
    private final Ledger ledger;
    private final LocalChanges localChanges;
    private final Releases releases;
    private final ReleaseContents contents;
    private final NewContents newContents;
    private final Snapshots snapshots;

    /** The conflicts are the local changes, released or still in the draft, that it has no place for. */
    public record Prepared(
            Function<Mutiny.Session, Uni<Release>> commit, int carriedOver, List<ReleaseNotes.NotedChange> conflicts) {}

    Releasing(
            Ledger ledger,
            LocalChanges localChanges,
            Releases releases,
            ReleaseContents contents,
            NewContents newContents,
            Snapshots snapshots) {
        this.ledger = ledger;
        this.localChanges = localChanges;
        this.releases = releases;
        this.contents = contents;
        this.newContents = newContents;
        this.snapshots = snapshots;
    }

    /** Applies to the file what editors had changed in the release before, unless that is to be discarded. */
    public Prepared ofFile(NewRelease next, Triples triples, Snapshot snapshot, boolean discardLocal)
            throws IOException {
        Optional<OpenDraft> open = ledger.find(next.scheme());
        if (open.isEmpty()) {
            StoredContent content = newContents.write(triples, snapshot);
            return new Prepared(
                    session ->
                            ledger.advance(session, next.scheme(), 0).chain(() -> releases.add(session, next, content)),
                    0,
                    List.of());
        }
        List<ChangeRow> carried =
                discardLocal ? List.of() : localChanges.heldBy(open.get().base());
        Replay replay = Replay.consistent(snapshot, ChangeRow.changes(carried));
        List<Local> locals = IntStream.range(0, carried.size())
                .mapToObj(i -> new Local(
                        carried.get(i),
                        replay.outcomes().get(i) instanceof Outcome.Conflict conflict ? conflict.reason() : null))
                .toList();
        return ontoNewBase(
                open.get(),
                next,
                carried.isEmpty() ? newContents.write(triples, snapshot) : newContents.write(triples, replay.draft()),
                locals);
    }

    Prepared ofOlderRelease(NewRelease next, Release older) {
        List<Local> locals = localChanges.heldBy(older).stream()
                .map(row -> new Local(row, null))
                .toList();
        return ontoNewBase(ledger.open(next.scheme()), next, StoredContent.of(older, snapshots.get(older)), locals);
    }

    Prepared ofDraft(NewRelease next, @Nullable Integer revision) throws IOException {
        OpenDraft open = ledger.open(next.scheme());
        Draft draft = releasable(open, revision);
        var triples = new ArrayList<Statement>();
        contents.read(open.base(), triples::add);
        StoredContent content = newContents.write(triples, draft);
        List<Local> locals = Stream.concat(localChanges.heldBy(open.base()).stream(), open.pending().stream())
                .map(row -> new Local(row, null))
                .toList();
        return new Prepared(
                session -> add(session, open, next, content, locals)
                        .call(release -> ledger.released(session, open, release)),
                0,
                List.of());
    }

    /** Refuses a draft that is empty or inconsistent. */
    Draft releasable(OpenDraft open, @Nullable Integer revision) {
        open.expect(revision);
        if (open.pending().isEmpty()) {
            throw ProblemCode.CONFLICT.because(
                    "The draft of '" + open.base().scheme() + "' holds no change, so there is nothing to release.");
        }
        Draft draft = ledger.replay(open, open.pending());
        List<Inconsistency> faults =
                draft.check().stream().filter(Inconsistency::blocking).toList();
        if (!faults.isEmpty()) {
            throw ProblemCode.CONFLICT.because(
                    "The draft fails its consistency check: " + faults.get(0).detail()
                            + (faults.size() > 1 ? " The check lists " + (faults.size() - 1) + " more." : "")
                            + " Mend that, or undo the change.");
        }
        return draft;
    }

    /** The draft keeps those of its changes that still apply. Every proposal whose change comes or goes is told. */
    private Prepared ontoNewBase(OpenDraft open, NewRelease next, StoredContent content, List<Local> locals) {
        List<Outcome> outcomes =
                Replay.of(content.snapshot(), ChangeRow.changes(open.pending())).outcomes();
        List<Local> putOut = IntStream.range(0, outcomes.size())
                .boxed()
                .flatMap(i ->
                        outcomes
                                .get(i)
                                .refusal()
                                .map(reason -> new Local(open.pending().get(i), reason))
                                .stream())
                .toList();
        List<Local> lost =
                locals.stream().filter(local -> local.conflict() != null).toList();
        List<ChangeRow> before = localChanges.heldBy(open.base());
        List<ChangeRow> after = locals.stream().map(Local::row).toList();
        return new Prepared(
                session -> add(session, open, next, content, locals)
                        .call(release -> Database.each(putOut, local -> putOut(session, open, local, release)))
                        .call(release -> Database.each(
                                lost,
                                local -> ledger.tell(
                                        session, local.row(), ChangeState.CONFLICT, conflict(local, release))))
                        .call(release -> Database.each(
                                without(before, after),
                                row -> ledger.tell(
                                        session,
                                        row,
                                        ChangeState.UNDONE,
                                        "Release " + release.version() + " leaves it out.")))
                        .call(release -> Database.each(
                                without(after, before),
                                row -> ledger.tell(session, row, ChangeState.RELEASED, release.version()))),
                locals.size() - lost.size(),
                Stream.concat(lost.stream(), putOut.stream())
                        .map(local -> new ReleaseNotes.NotedChange(
                                local.row().toChange().describe(), local.conflict()))
                        .toList());
    }

    private Uni<Release> add(
            Mutiny.Session session, OpenDraft open, NewRelease next, StoredContent content, List<Local> locals) {
        return ledger.advance(session, next.scheme(), open.revision())
                .chain(() -> releases.add(session, next, content))
                .call(release -> LocalChanges.record(session, release, locals));
    }

    private Uni<ChangeRow> putOut(Mutiny.Session session, OpenDraft open, Local local, Release release) {
        ChangeRow row = local.row();
        row.state = ChangeState.CONFLICT;
        row.revision = open.revision() + 1;
        row.conflict = conflict(local, release);
        return ledger.settle(session, row, row.conflict);
    }

    private static String conflict(Local local, Release release) {
        return "It does not apply to release " + release.version() + ": " + local.conflict();
    }

    private static List<ChangeRow> without(List<ChangeRow> rows, List<ChangeRow> others) {
        Set<Long> ids = others.stream().map(row -> row.id).collect(Collectors.toSet());
        return rows.stream().filter(row -> !ids.contains(row.id)).toList();
    }
}
