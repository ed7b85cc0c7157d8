package org.topicary.feedback.review;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.topicary.contracts.change.ChangeSettled;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.editing.ChangeKeys;
import org.topicary.platform.outbox.Inbox;
import org.topicary.scheme.Spelling;

/** What machines propose, and what the draft answers. */
@Singleton
class ReviewEvents {
    private final Inbox inbox;

    ReviewEvents(Inbox inbox) {
        this.inbox = inbox;
    }

    @Incoming("proposals")
    @Blocking
    void onProposal(String json) {
        inbox.take(EventType.CHANGE_PROPOSED, json, event -> session -> MachineProposals.admit(session, event.data()));
    }

    @Incoming("outcomes")
    @Blocking
    void onOutcome(String json) {
        inbox.take(
                EventType.CHANGE_SETTLED,
                json,
                event -> session -> session.find(
                                ProposalRow.class, event.data().proposal(), LockModeType.PESSIMISTIC_WRITE)
                        .onItem()
                        .ifNotNull()
                        .invoke(row -> settle(row, event.data())));
    }

    /** An answer to an earlier approval of the same proposal no longer counts. */
    private static void settle(ProposalRow row, ChangeSettled settled) {
        if (settled.approval().equals(row.approval)) {
            row.status = settled.state() == ChangeState.UNDONE
                    ? ProposalStatus.OPEN
                    : ProposalStatus.valueOf(settled.state().name());
            row.outcome = settled.detail() == null ? null : Spelling.tidy(settled.detail());
            row.acceptedKey = ChangeKeys.of(settled.change());
            row.revision++;
        }
    }
}
