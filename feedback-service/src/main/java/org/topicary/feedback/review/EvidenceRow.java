package org.topicary.feedback.review;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.scheme.Spelling;

/** What a machine says for a proposal. */
@Entity
@Table(name = "evidence")
@IdClass(EvidenceRow.Key.class)
class EvidenceRow {
    @Id
    long proposalId;

    @Id
    String source;

    String text;
    double confidence;

    record Key(long proposalId, String source) {}

    EvidenceRow() {}

    EvidenceRow(Key key, ChangeProposed proposed) {
        proposalId = key.proposalId;
        source = key.source;
        text = Spelling.tidy(proposed.evidence());
        confidence = Math.max(0, Math.min(1, proposed.confidence()));
    }
}
