package org.topicary.ontology.draft;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeApproved;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.user.Person;
import org.topicary.editing.Draft;
import org.topicary.editing.Outcome;
import org.topicary.editing.Overlap;
import org.topicary.editing.Replay;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Inbox;

/** Makes and undoes changes in drafts. Every method blocks. */
@Singleton
final class Editing {
    private static final int MAX_EDITS = 1000;
    private static final int ATTEMPTS = 20;

    private final Ledger ledger;
    private final Database database;
    private final Inbox inbox;
    private final int maxChanges;

    /** They only spare this replica's editors from retrying. It is the revision that keeps replicas apart. */
    private final Object[] turns = Stream.generate(Object::new).limit(16).toArray();

    Editing(
            Ledger ledger,
            Database database,
            Inbox inbox,
            @ConfigProperty(name = "topicary.draft.max-changes", defaultValue = "20000") int maxChanges) {
        this.ledger = ledger;
        this.database = database;
        this.inbox = inbox;
        this.maxChanges = maxChanges;
    }

    EditResult edit(String scheme, EditRequest request, Person editor) {
        List<Edit> edits = Texts.given("edits", request.edits());
        if (edits.isEmpty() || edits.size() > MAX_EDITS) {
            throw ProblemCode.INVALID_INPUT.because("Send from 1 to " + MAX_EDITS + " edits.");
        }
        String reason = Texts.optional("reason", request.reason(), Texts.MAX_PROSE);
        return write(
                scheme,
                open -> {
                    requireRoom(open.pending().size() + edits.size());
                    Draft draft = ledger.replay(open, open.pending());
                    List<ChangeRow> unseen = unseen(open, editor, request.revision());
                    return edits.stream()
                            .map(edit -> new ChangeRow(
                                    open, make(open, draft, draft.interpret(edit), unseen), editor, reason))
                            .toList();
                },
                null);
    }

    /** The id {@code last} means the editor's own latest change. */
    EditResult undo(String scheme, String id, Person editor) {
        return write(
                scheme,
                open -> {
                    ChangeRow undone = open.pending().stream()
                            .filter(row -> id.equals("last")
                                    ? row.editorId.equals(editor.id())
                                    : id.equals(String.valueOf(row.id)))
                            .reduce((earlier, later) -> later)
                            .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                                    "The draft holds no change " + (id.equals("last") ? "of yours." : id + ".")));
                    List<ChangeRow> rest = open.pending().stream()
                            .filter(row -> row.id != undone.id)
                            .toList();
                    List<Outcome> outcomes = Replay.of(ledger.base(open), ChangeRow.changes(rest))
                            .outcomes();
                    for (int i = rest.size() - 1; i >= 0; i--) {
                        if (outcomes.get(i).refusal().isPresent()) {
                            throw ProblemCode.CONFLICT.because("Change " + rest.get(i).id + ", to "
                                    + rest.get(i).toChange().describe() + ", builds on it. Undo that first.");
                        }
                    }
                    undone.state = ChangeState.UNDONE;
                    undone.revision = open.revision() + 1;
                    return List.of(undone);
                },
                editor.name() + " undid it in the draft.");
    }

    @Incoming("approvals")
    @Blocking
    void onApproval(String json) {
        inbox.take(EventType.CHANGE_APPROVED, json, event -> {
            ChangeApproved approved = event.data();
            OpenDraft open = ledger.open(approved.scheme());
            ChangeRow row = tryToMake(open, approved);
            row.proposal = approved.proposal();
            row.approval = event.id();
            return row.state == ChangeState.CONFLICT
                    ? session -> ledger.tell(session, row, row.state, row.conflict)
                    : session -> store(session, open, List.of(row), null);
        });
    }

    private ChangeRow tryToMake(OpenDraft open, ChangeApproved approved) {
        Draft draft = ledger.replay(open, open.pending());
        try {
            requireRoom(open.pending().size() + 1);
            return new ChangeRow(
                    open,
                    make(open, draft, approved.change(), unseen(open, approved.editor(), null)),
                    approved.editor(),
                    approved.reason());
        } catch (ProblemException refusal) {
            var row = new ChangeRow(open, approved.change(), approved.editor(), approved.reason());
            row.state = ChangeState.CONFLICT;
            row.conflict = refusal.getMessage();
            return row;
        }
    }

    private static Change make(OpenDraft open, Draft draft, Change wanted, List<ChangeRow> unseen) {
        Change change = draft.require(wanted);
        for (ChangeRow other : unseen) {
            if (Overlap.overwrites(change, other.toChange())) {
                throw ProblemCode.CONFLICT.because("Cannot " + change.describe() + ": " + other.editorName
                        + " has chosen to " + other.toChange().describe()
                        + ". Look at the draft and, to overrule that, edit it at revision " + open.revision() + ".");
            }
        }
        return change;
    }

    private List<ChangeRow> unseen(OpenDraft open, Person editor, @Nullable Integer revision) {
        if (revision == null) {
            return open.pending().stream()
                    .filter(row -> !row.editorId.equals(editor.id()))
                    .toList();
        }
        if (revision > open.revision()) {
            open.expect(revision);
        }
        return ledger.changes(
                "where scheme = ?1 and revision > ?2 and state in (IN_DRAFT, RELEASED)",
                open.base().scheme(),
                revision);
    }

    void requireRoom(int changes) {
        if (changes > maxChanges) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    "A draft holds at most " + maxChanges + " changes. Release it first, or make fewer.");
        }
    }

    private EditResult write(String scheme, Function<OpenDraft, List<ChangeRow>> work, @Nullable String detail) {
        synchronized (turns[Math.floorMod(scheme.hashCode(), turns.length)]) {
            for (int attempt = 1; ; attempt++) {
                OpenDraft open = ledger.open(scheme);
                List<ChangeRow> rows = work.apply(open);
                try {
                    List<ChangeRow> stored = database.await(session -> store(session, open, rows, detail));
                    return new EditResult(
                            open.revision() + 1,
                            stored.stream().map(ChangeRow::view).toList());
                } catch (ProblemException failure) {
                    if (!failure.problem().equals(Ledger.STALE) || attempt == ATTEMPTS) {
                        throw failure;
                    }
                }
            }
        }
    }

    private Uni<List<ChangeRow>> store(
            Mutiny.Session session, OpenDraft open, List<ChangeRow> rows, @Nullable String detail) {
        return ledger.advance(session, open.base().scheme(), open.revision())
                .chain(() -> Database.each(rows, row -> ledger.settle(session, row, detail)));
    }
}
