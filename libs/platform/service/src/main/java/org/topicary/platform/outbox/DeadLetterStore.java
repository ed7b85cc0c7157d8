package org.topicary.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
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

    private final Database database;
    private final Inbox inbox;
    private final String service;

    record Shown(UUID id, String topic, String reason, Instant at, String record) {}

    DeadLetterStore(Database database, Inbox inbox, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.inbox = inbox;
        this.service = service;
    }

    static Uni<Void> add(Mutiny.Session session, String topic, String key, String record, String reason) {
        UnaryOperator<String> storable = text -> text.replace('\0', '\uFFFD');
        return session.persist(new DeadLetterRow(
                storable.apply(topic), storable.apply(key), storable.apply(record), storable.apply(reason)));
    }

    /** The oldest first. */
    Uni<List<DeadLetter>> list(int limit) {
        return database.transaction(session -> Database.select(
                                session,
                                Shown.class,
                                "select id, topic, reason, createdAt, left(record, ?1) from DeadLetterRow order by createdAt",
                                SHOWN_CHARACTERS)
                        .setMaxResults(limit)
                        .getResultList())
                .map(rows -> rows.stream().map(this::letter).toList());
    }

    /** Sends the record to its topic again. If it still cannot be handled, it comes back under a new id. */
    Uni<DeadLetter> replay(String id) {
        return remove(
                id, (session, dead) -> session.persist(new OutboxRow(dead.topic, dead.recordKey, dead.record, null)));
    }

    Uni<DeadLetter> discard(String id) {
        return remove(id, (session, dead) -> Uni.createFrom().voidItem());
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

    private Uni<DeadLetter> remove(String id, BiFunction<Mutiny.Session, DeadLetterRow, Uni<?>> then) {
        return database.transaction(session -> Database.lock(session, "dead letter " + id)
                        .chain(() -> Database.select(
                                        session,
                                        DeadLetterRow.class,
                                        "from DeadLetterRow where ?1 || cast(id as String) = ?2",
                                        idPrefix(),
                                        id)
                                .getSingleResultOrNull())
                        .onItem()
                        .ifNull()
                        .failWith(() -> DeadLetter.missing(id))
                        .call(dead -> session.remove(dead))
                        .call(dead -> then.apply(session, dead)))
                .map(dead -> letter(new Shown(dead.id, dead.topic, dead.reason, dead.createdAt, dead.record)));
    }

    private DeadLetter letter(Shown dead) {
        int shown = Math.min(SHOWN_CHARACTERS, dead.record.codePointCount(0, dead.record.length()));
        return new DeadLetter(
                idPrefix() + dead.id,
                service,
                dead.topic,
                dead.reason,
                dead.record.substring(0, dead.record.offsetByCodePoints(0, shown)),
                dead.at.truncatedTo(ChronoUnit.SECONDS));
    }

    private String idPrefix() {
        return service.replace("-service", "") + "-";
    }

    private static String header(ConsumerRecord<String, String> dead, String name) {
        Header header = dead.headers().lastHeader("dead-letter-" + name);
        return header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
    }
}
