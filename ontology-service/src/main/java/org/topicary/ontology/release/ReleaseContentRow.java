package org.topicary.ontology.release;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The blob that holds the triples of all releases with this hash. */
@Entity
@Table(name = "release_content")
class ReleaseContentRow {
    @Id
    String hash;

    UUID triples;

    ReleaseContentRow() {}

    ReleaseContentRow(String hash, UUID triples) {
        this.hash = hash;
        this.triples = triples;
    }
}
