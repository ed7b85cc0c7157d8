package org.topicary.contracts.correction;

/** What a person has said of a topic. */
public enum CorrectionKind {
    /** Yes, and the tagger had missed it. */
    ADDED,
    /** Yes, as the tagger had said. */
    CONFIRMED,
    REMOVED
}
