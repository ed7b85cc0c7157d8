package org.topicary.contracts.correction;

import java.time.Instant;

/**
 * A person's yes or no to one topic on one paper. It overrules every later tagging of that paper.
 *
 * @param label as it was at the time
 */
public record Correction(String iri, String label, CorrectionKind kind, String correctedBy, Instant correctedAt) {
    public boolean accepts() {
        return kind != CorrectionKind.REMOVED;
    }
}
