package org.topicary.classifier.learning;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.ChangeDecided;
import org.topicary.contracts.change.Judgement;

/** The editors' last decision on a proposal. */
@Entity
@Table(name = "judgement")
class JudgementRow {
    @Id
    long proposal;

    String scheme;
    String judgement;
    Instant decidedAt = Instant.now();

    JudgementRow() {}

    JudgementRow(ChangeDecided decided) {
        proposal = decided.proposal();
        scheme = decided.scheme();
        judgement = Json.write(new Judgement(decided.change(), decided.accepted()));
    }
}
