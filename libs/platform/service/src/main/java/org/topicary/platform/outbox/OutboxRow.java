package org.topicary.platform.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.topicary.contracts.Json;
import org.topicary.contracts.event.Event;

/** An event that Kafka has not acknowledged yet. */
@Entity
@Table(name = "outbox")
class OutboxRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String topic;
    String recordKey;
    String event;
    Instant createdAt;

    OutboxRow() {}

    OutboxRow(String topic, Event<?> event) {
        this.topic = topic;
        this.recordKey = event.subject();
        this.event = Json.write(event);
        this.createdAt = event.time();
    }
}
