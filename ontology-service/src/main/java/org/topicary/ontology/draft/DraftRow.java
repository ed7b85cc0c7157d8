package org.topicary.ontology.draft;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The revision of a scheme's draft, which grows with every edit and every release. */
@Entity
@Table(name = "draft")
class DraftRow {
    @Id
    String scheme;

    int revision;

    DraftRow() {}

    DraftRow(String scheme, int revision) {
        this.scheme = scheme;
        this.revision = revision;
    }
}
