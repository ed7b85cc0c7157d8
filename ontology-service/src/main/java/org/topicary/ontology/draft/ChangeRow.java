package org.topicary.ontology.draft;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.draft.DraftChange;
import org.topicary.contracts.user.Person;

/** A change that was sent to a draft, with who, when, why and from which proposal. */
@Entity
@Table(name = "draft_change")
class ChangeRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String scheme;
    String change;

    @Enumerated(EnumType.STRING)
    ChangeState state;

    /** Of the draft, once this change had been made or put out. */
    int revision;

    String editorId;
    String editorName;
    Instant madeAt;

    @Nullable
    String reason;

    @Nullable
    Long proposal;

    @Nullable
    String approval;

    @Nullable
    String laterApprovals;

    @Nullable
    String conflict;

    @Nullable
    String version;

    ChangeRow() {}

    ChangeRow(OpenDraft draft, Change change, Person editor, @Nullable String reason) {
        this.scheme = draft.base().scheme();
        this.change = Json.write(change);
        this.state = ChangeState.IN_DRAFT;
        this.revision = draft.revision() + 1;
        this.editorId = editor.id();
        this.editorName = editor.name();
        this.madeAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        this.reason = reason;
    }

    static List<Change> changes(List<ChangeRow> rows) {
        return rows.stream().map(ChangeRow::toChange).toList();
    }

    Change toChange() {
        return Json.read(change, Change.class);
    }

    /** Its own, if it came from a proposal, and those that asked for the same afterwards. */
    List<Approval> approvals() {
        Stream<Approval> own = proposal == null || approval == null
                ? Stream.empty()
                : Stream.of(new Approval(proposal, approval, toChange()));
        return Stream.concat(own, later()).toList();
    }

    void addApproval(Approval later) {
        laterApprovals = Json.write(Stream.concat(later(), Stream.of(later)).toList());
    }

    DraftChange view() {
        Change made = toChange();
        return new DraftChange(
                String.valueOf(id),
                made,
                made.describe(),
                state,
                editorName,
                madeAt,
                reason,
                proposal == null ? null : proposal.toString(),
                conflict,
                version);
    }

    private Stream<Approval> later() {
        return laterApprovals == null ? Stream.empty() : Stream.of(Json.read(laterApprovals, Approval[].class));
    }
}
