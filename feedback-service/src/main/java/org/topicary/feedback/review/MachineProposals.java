package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.editing.ChangeKeys;
import org.topicary.platform.database.Database;

/** The machines' way into the queue. Admitting a proposal again only renews its evidence. */
final class MachineProposals {
    private MachineProposals() {}

    static Uni<Admission> admit(Mutiny.Session session, ChangeProposed proposed) {
        return isSettled(session, proposed)
                .chain(settled -> settled
                        ? Uni.createFrom().item(Admission.DECIDED)
                        : Suggestions.proposalFor(session, proposed.scheme(), proposed.change())
                                .chain(row -> putEvidence(session, row.id, proposed)));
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

    /** The queue is locked, so nobody inserts between the two statements. */
    private static Uni<Admission> putEvidence(Mutiny.Session session, long proposal, ChangeProposed proposed) {
        var key = new EvidenceRow.Key(proposal, proposed.source().name());
        return session.find(EvidenceRow.class, key)
                .call(() -> session.merge(new EvidenceRow(key, proposed)).call(session::flush))
                .map(before -> before == null ? Admission.QUEUED : Admission.WAITING);
    }
}
