package org.topicary.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.web.Remote;
import org.topicary.platform.work.Chore;

/** Sends each event at least once and in order, if and only if the transaction that added it commits. */
@Singleton
public final class Outbox {
    private static final int BATCH = 100;

    private final Database database;
    private final MutinyEmitter<String> kafka;
    private final String service;
    private final Chore relay = new Chore("outbox", Duration.ofMillis(250), this::relay);

    Outbox(
            Database database,
            @Channel("outbox") MutinyEmitter<String> kafka,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.database = database;
        this.kafka = kafka;
        this.service = service;
    }

    public <T> Uni<Void> add(Mutiny.Session session, EventType<T> type, String subject, T data) {
        return add(session, type, subject, UUID.randomUUID().toString(), data);
    }

    /** For an event whose id an answer will refer to. */
    public <T> Uni<Void> add(Mutiny.Session session, EventType<T> type, String subject, String id, T data) {
        return session.persist(
                new OutboxRow(type.topic(), type.event(service, subject, data).withId(id)));
    }

    /** On the type's topic for one publisher. */
    public <T> Uni<Void> addFor(Mutiny.Session session, EventType<T> type, String publisher, String subject, T data) {
        return session.persist(new OutboxRow(type.topic() + "." + publisher, type.event(service, subject, data)));
    }

    void start(@Observes StartupEvent event) {
        relay.start();
    }

    void stop(@Observes ShutdownEvent event) {
        relay.close();
    }

    /** The row locks keep a second replica's relay waiting, and so keep the order. */
    private void relay() {
        int sent = database.await(session -> session.createSelectionQuery("from OutboxRow order by id", OutboxRow.class)
                .setMaxResults(BATCH)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .call(this::sendAll)
                .call(rows -> session.removeAll(rows.toArray()))
                .map(List::size));
        if (sent == BATCH) {
            relay.wake();
        }
    }

    private Uni<Void> sendAll(List<OutboxRow> rows) {
        Context session = Vertx.currentContext();
        return Multi.createFrom()
                .iterable(rows)
                .onItem()
                .transformToUniAndConcatenate(this::send)
                .onItem()
                .ignoreAsUni()
                .onFailure()
                .transform(failure -> Remote.unavailable("Kafka", failure))
                .emitOn(task -> session.runOnContext(ignored -> task.run()));
    }

    private Uni<Void> send(OutboxRow row) {
        var metadata = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(row.topic)
                .withKey(row.recordKey)
                .withHeaders(new RecordHeaders().add("content-type", Event.MEDIA_TYPE.getBytes(UTF_8)))
                .build();
        return kafka.sendMessage(Message.of(row.event).addMetadata(metadata));
    }
}
