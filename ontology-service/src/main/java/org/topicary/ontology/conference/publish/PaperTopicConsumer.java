package org.topicary.ontology.conference.publish;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Inbox;

/** Takes the topics of published papers from {@code paper.classified}, and shows them once every paper of a conference has its own. From then on, a paper's new topics replace its old ones as they come. */
@Singleton
class PaperTopicConsumer {
    private final Inbox inbox;

    PaperTopicConsumer(Inbox inbox) {
        this.inbox = inbox;
    }

    /** Whatever else is on the topic is other people's business, and leaves no trace here. */
    @Incoming("classified")
    @Blocking
    void onClassified(String json) {
        if (String.valueOf(EventType.PAPER_CLASSIFIED.read(json).subject()).startsWith(Publication.SUBJECT)) {
            inbox.take(
                    EventType.PAPER_CLASSIFIED,
                    json,
                    event -> session ->
                            store(session, event.subject().substring(Publication.SUBJECT.length()), event.data()));
        }
    }

    /** The result of a publication that has been replaced finds no conference. */
    private static Uni<?> store(Mutiny.Session session, String publication, Classification result) {
        String topics = Json.write(result.topics().stream()
                .map(topic -> new TopicName(topic.iri(), topic.label()))
                .toList());
        return DirectoryStore.lock(session)
                .chain(() -> Database.update(
                        session,
                        """
                        update conference
                        set revision = ?4, topics = cast(jsonb_set(cast(topics as jsonb), array['papers', cast(?2 as text)], cast(cast(?3 as text) as jsonb)) as text)
                        where publication = ?1 and tagged and cast(topics as jsonb) -> 'papers' -> cast(?2 as text) <> cast(cast(?3 as text) as jsonb)""",
                        publication,
                        String.valueOf(result.id()),
                        topics,
                        UUID.randomUUID().toString()))
                .call(replaced ->
                        replaced == 0 ? gather(session, publication, result, topics) : DirectoryStore.changed(session));
    }

    private static Uni<?> gather(Mutiny.Session session, String publication, Classification result, String topics) {
        return Database.update(session, """
                        insert into conference_tag select name, ?2, ?3, ?4 from conference where publication = ?1 and not tagged
                        on conflict (conference, version, paper) do update set topics = excluded.topics""", publication, result.version(), String.valueOf(result.id()), topics)
                .chain(() -> Database.update(
                        session,
                        """
                update conference c set tagged = true, revision = ?3,
                  topics = (select cast(json_build_object('papers', json_object_agg(paper, cast(t.topics as json))) as text) from conference_tag t where t.conference = c.name and version = ?2)
                where publication = ?1 and not tagged and paper_count = (select count(*) from conference_tag t where t.conference = c.name and version = ?2)""",
                        publication,
                        result.version(),
                        UUID.randomUUID().toString()))
                .call(complete -> complete == 0
                        ? Uni.createFrom().voidItem()
                        : Database.update(
                                        session,
                                        "delete from conference_tag where conference in (select name from conference where publication = ?1)",
                                        publication)
                                .call(() -> DirectoryStore.changed(session)));
    }
}
