package org.topicary.classifier.report;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.topicary.analytics.report.VolumeSummary.Choices;
import org.topicary.contracts.Json;

/** The IRIs that an editor has ticked and declined in a report, as JSON. */
@Entity
@Table(name = "submission")
class SubmissionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    UUID collection;
    /** Empty for the whole collection. */
    String volume;

    String scheme;
    String ticked;
    String declined;
    Instant submittedAt = Instant.now();

    SubmissionRow() {}

    SubmissionRow(UUID collection, String volume, String scheme, Choices choices) {
        this.collection = collection;
        this.volume = volume;
        this.scheme = scheme;
        ticked = Json.write(choices.ticked());
        declined = Json.write(choices.declined());
    }
}
