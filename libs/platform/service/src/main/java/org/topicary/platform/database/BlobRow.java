package org.topicary.platform.database;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** A blob without its bytes, which are streamed in chunks. */
@Entity
@Table(name = "blob")
class BlobRow {
    @Id
    UUID id = UUID.randomUUID();

    boolean kept;
    Instant createdAt = Instant.now();
}
