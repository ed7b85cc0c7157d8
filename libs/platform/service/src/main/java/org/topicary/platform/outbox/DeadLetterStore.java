package org.topicary.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.platform.database.Database;

/**
 * The records that this service could not handle. They are copied from its dead-letter topic into a table, where they
 * outlast the broker's retention, and where replaying one and taking it off the list is one transaction.
 */
@Singleton
class DeadLetterStore {
    private static final int SHOWN_CHARACTERS = 10_000;
    private static final String COLUMNS =
            "id, topic, record_key, reason, cast(extract(epoch from created_at) as bigint) * 1000, ";

    private final Database database;
    private final Inbox inbox;
    private final String service;

    private record Stored(UUID id, String topic, String key, String reason, Instant at, String record) {}

    DeadLetterStore(Database database, Inbox inbox, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.inbox = inbox;
        this.service = service;
    }

    static Uni<Integer> add(Mutiny.Session session, String topic, String key, String record, String reason) {
        return Database.update(
                session,
                "insert into dead_letter (topic, record_key, record, reason) values (?1, ?2, ?3, ?4)",
                Stream.of(topic, key, record, reason)
                        .map(text -> text.replace('\0', '\uFFFD'))
                        .toArray());
    }

    /** The oldest first. */
    Uni<List<DeadLetter>> list(int limit) {
        return database.transaction(session -> Database.rows(
                        session,
                        Stored.class,
                        "select " + COLUMNS + "left(record, ?2) from dead_letter order by created_at limit ?1",
                        limit,
                        SHOWN_CHARACTERS))
                .map(rows -> rows.stream().map(this::letter).toList());
    }

    /** Sends the record to its topic again. If it still cannot be handled, it comes back under a new id. */
    Uni<DeadLetter> replay(String id) {
        return database.transaction(session -> remove(session, id)
                        .call(dead -> session.persist(new OutboxRow(dead.topic, dead.key, dead.record, null))))
                .map(this::letter);
    }

    Uni<DeadLetter> discard(String id) {
        return database.transaction(session -> remove(session, id)).map(this::letter);
    }

    /** Every replica reads some topics from their start, and each sets a bad record aside. It is listed once. */
    @Incoming("dead-letters")
    @Blocking
    void onDeadLetter(ConsumerRecord<String, String> dead) {
        String topic = header(dead, "topic");
        String record = requireNonNullElse(dead.value(), "");
        String place = String.join(" ", topic, header(dead, "partition"), header(dead, "offset"), record);
        inbox.once(
                dead.topic(),
                UUID.nameUUIDFromBytes(place.getBytes(UTF_8)).toString(),
                () -> session ->
                        add(session, topic, requireNonNullElse(dead.key(), ""), record, header(dead, "reason")));
    }

    private Uni<Stored> remove(Mutiny.Session session, String id) {
        String removal = "with removed as (delete from dead_letter where ?1 || id = ?2 returning *) select " + COLUMNS
                + "record from removed";
        return Database.first(session, Stored.class, removal, idPrefix(), id)
                .map(found -> found.orElseThrow(() -> DeadLetter.missing(id)));
    }

    private DeadLetter letter(Stored dead) {
        int shown = Math.min(SHOWN_CHARACTERS, dead.record.codePointCount(0, dead.record.length()));
        return new DeadLetter(
                idPrefix() + dead.id,
                service,
                dead.topic,
                dead.reason,
                dead.record.substring(0, dead.record.offsetByCodePoints(0, shown)),
                dead.at);
    }

    private String idPrefix() {
        return service.replace("-service", "") + "-";
    }

    private static String header(ConsumerRecord<String, String> dead, String name) {
        Header header = dead.headers().lastHeader("dead-letter-" + name);
        return header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
    }
}
