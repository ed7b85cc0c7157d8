package org.topicary.ontology.conference.publish;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.StagingReport;

/** The latest upload of a name. Its programme and its report are JSON. */
@Entity
@Table(name = "staged_conference")
class StagedRow {
    @Id
    String name;

    @Column(name = "id")
    String upload;

    String owner;
    String programme;
    String report;

    StagedRow() {}

    StagedRow(String owner, String programme, StagingReport report) {
        name = report.name();
        upload = report.id();
        this.owner = owner;
        this.programme = programme;
        this.report = Json.write(report);
    }
}
