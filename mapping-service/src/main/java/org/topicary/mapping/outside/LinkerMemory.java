package org.topicary.mapping.outside;

import static java.util.stream.Collectors.toMap;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.entitylinking.CandidateEntity;
import org.topicary.alignment.entitylinking.EntityDisambiguator;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.ChangeDecided;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Inbox;
import org.topicary.platform.outbox.Outbox;

/** What Spotlight has said, what was proposed of it, and what editors made of that. Its methods block. */
@Singleton
class LinkerMemory {
    private final Database database;
    private final Outbox outbox;
    private final Inbox inbox;

    /**
     * One topic's entities.
     *
     * @param proposed the one that went to the review queue
     * @param doubtful whether it went there as a question, and so without the links that follow from it
     */
    record Spotted(
            String iri,
            String sentence,
            List<CandidateEntity> entities,
            @Nullable String proposed,
            boolean doubtful) {}

    record Decision(String scheme, String topic, EntityDisambiguator.Example example) {}

    LinkerMemory(Database database, Outbox outbox, Inbox inbox) {
        this.database = database;
        this.outbox = outbox;
        this.inbox = inbox;
    }

    /** By the IRIs of their topics. */
    Map<String, Spotted> spotted(String scheme) {
        return database.rows(Spotted.class, "select document from spotted_topic where scheme = ?1", scheme).stream()
                .collect(toMap(Spotted::iri, each -> each));
    }

    /** Of all schemes, since the features say nothing of any one. */
    List<Decision> decisions() {
        return database.rows(Decision.class, "select document from entity_decision order by key");
    }

    /** In one transaction, so that a job that is interrupted neither loses a proposal nor repeats it. */
    void remember(String scheme, Spotted spotted, List<ChangeProposed> proposals) {
        database.await(session -> Database.update(
                        session,
                        "insert into spotted_topic values (?1, md5(?2), ?3) on conflict (scheme, key) do update set document = ?3",
                        scheme,
                        spotted.iri,
                        Json.write(spotted))
                .call(() -> Database.each(
                        proposals, proposal -> outbox.add(session, EventType.CHANGE_PROPOSED, scheme, proposal))));
    }

    /** A link to one of a topic's entities teaches the tree, whoever proposed it. */
    @Incoming("decisions")
    @Blocking
    void onDecision(String json) {
        inbox.take(EventType.CHANGE_DECIDED, json, event -> {
            ChangeDecided decided = event.data();
            Change change = decided.change();
            String topic = change.topic().iri();
            if (change.action() != ChangeAction.ADD_SAME_AS || topic == null) {
                return Inbox.Effect.NONE;
            }
            return database
                    .rows(
                            Spotted.class,
                            "select document from spotted_topic where scheme = ?1 and key = md5(?2)",
                            decided.scheme(),
                            topic)
                    .stream()
                    .flatMap(spotted -> spotted.entities.stream())
                    .filter(entity -> entity.iri().equals(change.text()))
                    .findFirst()
                    .map(entity -> learn(new Decision(
                            decided.scheme(), topic, new EntityDisambiguator.Example(entity, decided.accepted()))))
                    .orElse(Inbox.Effect.NONE);
        });
    }

    private static Inbox.Effect learn(Decision decision) {
        String key = String.join(
                " ", decision.scheme, decision.topic, decision.example.entity().iri());
        return session -> Database.update(
                session,
                "insert into entity_decision values (md5(?1), ?2) on conflict (key) do update set document = ?2",
                key,
                Json.write(decision));
    }
}
