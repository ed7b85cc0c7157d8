package org.topicary.ontology.conference.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The one row that says what IRIs begin with, and which revision the published data has. */
@Entity
@Table(name = "conference_state")
class ConferenceStateRow {
    @Id
    boolean single = true;

    String base;
    String revision = "";

    ConferenceStateRow() {}

    ConferenceStateRow(String base) {
        this.base = base;
    }
}
