package org.topicary.classifier.learning;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.ChangeDecided;
import org.topicary.contracts.change.Judgement;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Inbox;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.remote.Remote;
import org.topicary.taxonomy.SchemeRevision;

/** Gathers what editors have made of a scheme: its release, their decisions in the review queue, and their own edits. */
@Singleton
class Revisions {
    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Drafts drafts;
    private final Database database;
    private final Inbox inbox;

    Revisions(ServedReleases served, Snapshots snapshots, @RestClient Drafts drafts, Database database, Inbox inbox) {
        this.served = served;
        this.snapshots = snapshots;
        this.drafts = drafts;
        this.database = database;
        this.inbox = inbox;
    }

    /** This blocks. */
    SchemeRevision of(String scheme) {
        List<Judgement> decided = database.rows(
                Judgement.class, "select judgement from judgement where scheme = ?1 order by decided_at", scheme);
        List<Judgement> edited =
                Remote.call(Drafts.SERVICE, drafts.judgements(scheme)).await().indefinitely();
        return new SchemeRevision(
                snapshots.get(served.resolve(scheme, null).await().indefinitely()),
                Stream.concat(decided.stream(), edited.stream()).toList());
    }

    @Incoming("decisions")
    @Blocking
    void onDecision(String json) {
        inbox.take(EventType.CHANGE_DECIDED, json, event -> {
            ChangeDecided decided = event.data();
            return session -> Database.update(
                    session,
                    """
                    insert into judgement (proposal, scheme, judgement) values (?1, ?2, ?3)
                    on conflict (proposal) do update set judgement = excluded.judgement, decided_at = excluded.decided_at""",
                    decided.proposal(),
                    decided.scheme(),
                    Json.write(new Judgement(decided.change(), decided.accepted())));
        });
    }
}
