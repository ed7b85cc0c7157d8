package org.topicary.mapping.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The name of an upload, whose id is that of its blob. */
@Entity
@Table(name = "mapping_file")
class MappingFileRow {
    @Id
    UUID id;

    String name;

    MappingFileRow() {}

    MappingFileRow(UUID id, String name) {
        this.id = id;
        this.name = name;
    }
}
