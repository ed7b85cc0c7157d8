package org.topicary.ontology.conference.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.topicary.contracts.conference.Publication;

/** A published conference. Its content and its topics are JSON. */
@Entity
@Table(name = "conference")
class ConferenceRow {
    @Id
    String name;

    String publication;
    String staged;
    String revision;
    int paperCount;
    String content;
    String topics;
    boolean tagged;

    ConferenceRow() {}

    ConferenceRow(Publication published, String staged, String content, String topics) {
        name = published.name();
        publication = published.id();
        revision = published.id();
        paperCount = published.paperCount();
        tagged = published.scheme() == null || paperCount == 0;
        this.staged = staged;
        this.content = content;
        this.topics = topics;
    }
}
