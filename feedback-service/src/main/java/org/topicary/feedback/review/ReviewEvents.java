package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.change.ChangeSettled;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.editing.ChangeKeys;
import org.topicary.platform.database.Database;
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
        inbox.take(EventType.CHANGE_PROPOSED, json, event -> {
            ChangeProposed proposed = event.data();
            return session -> isSettled(session, proposed)
                    .chain(settled -> settled
                            ? Uni.createFrom().nullItem()
                            : Suggestions.proposalFor(session, proposed.scheme(), proposed.change())
                                    .chain(row -> Database.update(
                                            session,
                                            """
                            insert into evidence (proposal_id, source, text, confidence) values (?1, ?2, ?3, ?4)
                            on conflict (proposal_id, source) do update set text = excluded.text, confidence = excluded.confidence""",
                                            row.id,
                                            proposed.source().name(),
                                            Spelling.tidy(proposed.evidence()),
                                            Math.max(0, Math.min(1, proposed.confidence())))));
        });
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

    /** Whether editors have decided on the change, or have accepted one that it would take back. */
    private static Uni<Boolean> isSettled(Mutiny.Session session, ChangeProposed proposed) {
        String key = ChangeKeys.of(proposed.change());
        List<String> accepted = Stream.concat(Stream.of(key), ChangeKeys.ofOpposites(proposed.change()).stream())
                .toList();
        return Database.select(session, ProposalRow.class, """
                        from ProposalRow where scheme = ?1
                        and (key = ?2 and status <> OPEN or acceptedKey in ?3 and status in (ACCEPTED, IN_DRAFT, RELEASED))""", proposed.scheme(), key, accepted)
                .getResultCount()
                .map(count -> count > 0);
    }

    /** An answer to an earlier approval of the same proposal no longer counts. */
    private static void settle(ProposalRow row, ChangeSettled settled) {
        if (settled.approval().equals(row.approval)) {
            row.status = settled.state() == ChangeState.UNDONE
                    ? ProposalStatus.OPEN
                    : ProposalStatus.valueOf(settled.state().name());
            row.outcome = settled.detail() == null ? null : Spelling.tidy(settled.detail());
            row.acceptedKey = ChangeKeys.of(settled.change());
        }
    }
}
