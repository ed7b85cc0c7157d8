package org.topicary.platform.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "dead_letter")
class DeadLetterRow {
    @Id
    UUID id = UUID.randomUUID();

    String topic;
    /** Empty for none. */
    String recordKey;

    String record;
    String reason;
    Instant createdAt = Instant.now();

    DeadLetterRow() {}

    DeadLetterRow(String topic, String recordKey, String record, String reason) {
        this.topic = topic;
        this.recordKey = recordKey;
        this.record = record;
        this.reason = reason;
    }
}
