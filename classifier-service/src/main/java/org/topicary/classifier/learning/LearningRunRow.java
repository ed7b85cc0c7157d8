package org.topicary.classifier.learning;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.topicary.contracts.Json;
import org.topicary.contracts.learning.LearningRun;

/** A finished run. Its summary and its taxonomy are JSON, and the taxonomy is large. */
@Entity
@Table(name = "learning_run")
class LearningRunRow {
    @Id
    UUID id;

    UUID collection;
    String owner;
    String summary;
    String taxonomy;
    Instant createdAt = Instant.now();

    LearningRunRow() {}

    LearningRunRow(LearningRun run, String owner, String taxonomy) {
        id = UUID.fromString(run.id());
        collection = UUID.fromString(run.collection());
        summary = Json.write(run);
        this.owner = owner;
        this.taxonomy = taxonomy;
    }
}
