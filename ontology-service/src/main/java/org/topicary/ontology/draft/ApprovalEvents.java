package org.topicary.ontology.draft;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.topicary.contracts.change.ChangeApproved;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.editing.Outcome;
import org.topicary.editing.Replay;
import org.topicary.platform.outbox.Inbox;

/** Brings accepted proposals into the draft, and answers each with what became of it. */
@Singleton
class ApprovalEvents {
    private final DraftStore drafts;
    private final DraftEditor editing;
    private final Inbox inbox;

    ApprovalEvents(DraftStore drafts, DraftEditor editing, Inbox inbox) {
        this.drafts = drafts;
        this.editing = editing;
        this.inbox = inbox;
    }

    @Incoming("approvals")
    @Blocking
    void onApproval(String json) {
        inbox.take(EventType.CHANGE_APPROVED, json, event -> {
            ChangeApproved approved = event.data();
            OpenDraft open = drafts.open(approved.scheme());
            var approval = new Approval(approved.proposal(), event.id(), approved.change());
            try {
                return drafts.replay(open, open.pending()).apply(approved.change()) instanceof Outcome.Needless
                        ? join(open, approval)
                        : make(open, approved, approval);
            } catch (ProblemException refusal) {
                if (refusal.problem().passing()) {
                    throw refusal;
                }
                return session ->
                        drafts.tell(session, approved.scheme(), approval, ChangeState.CONFLICT, refusal.getMessage());
            }
        });
    }

    private Inbox.Effect make(OpenDraft open, ChangeApproved approved, Approval approval) {
        var row = new ChangeRow(
                open, editing.make(open, approved.change(), approved.editor()), approved.editor(), approved.reason());
        row.proposal = approval.proposal();
        row.approval = approval.id();
        return session -> drafts.store(session, open, List.of(row), null);
    }

    /** What is so already is no conflict. The proposal stands where the change does that made it so. */
    private Inbox.Effect join(OpenDraft open, Approval approval) {
        OptionalInt position =
                Replay.fulfilling(drafts.base(open), ChangeRow.changes(open.pending()), approval.change());
        if (position.isEmpty()) {
            return session -> drafts.tell(
                    session,
                    open.base().scheme(),
                    approval,
                    ChangeState.RELEASED,
                    open.base().version());
        }
        ChangeRow earlier = open.pending().get(position.getAsInt());
        earlier.addApproval(approval);
        String detail = "The draft held this already, as " + earlier.editorName + " had chosen to "
                + earlier.toChange().describe() + ".";
        return session -> drafts.advance(session, earlier.scheme, open.revision())
                .call(() -> session.merge(earlier))
                .call(() -> drafts.tell(session, earlier.scheme, approval, ChangeState.IN_DRAFT, detail));
    }
}
