package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;

/** For a service that has to tell a person what became of its proposals. The gateway does not route here. */
@Path("/internal/proposals")
class AdmissionResource {
    private final Database database;
    private final Outbox outbox;

    AdmissionResource(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Admits them in their order until so many are queued, and answers for those that it has looked at. */
    @POST
    @Operation(hidden = true)
    public Uni<List<Admission>> admit(@RestQuery int limit, List<ChangeProposed> proposals) {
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
