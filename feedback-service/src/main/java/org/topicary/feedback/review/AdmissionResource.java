package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.api.feedback.AdmissionRoutes;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;

class AdmissionResource implements AdmissionRoutes {
    private final Database database;
    private final Outbox outbox;

    AdmissionResource(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Admits them in their order until so many are queued, and answers for those that it has looked at. */
    @Override
    public Uni<List<Admission>> admit(int limit, List<ChangeProposed> proposals) {
        return database.transaction(session -> {
            var admissions = new ArrayList<Admission>();
            return Database.each(
                            proposals,
                            proposed -> Collections.frequency(admissions, Admission.QUEUED) == limit
                                    ? Uni.createFrom().nullItem()
                                    : admitAndAnnounce(session, proposed).invoke(admissions::add))
                    .replaceWith(admissions);
        });
    }

    /** Whoever follows {@code change.proposed} hears of every machine's proposal, by whichever way it came. */
    private Uni<Admission> admitAndAnnounce(Mutiny.Session session, ChangeProposed proposed) {
        return MachineProposals.admit(session, proposed)
                .call(admission -> admission == Admission.QUEUED
                        ? outbox.add(session, EventType.CHANGE_PROPOSED, proposed.scheme(), proposed)
                        : Uni.createFrom().voidItem());
    }
}
