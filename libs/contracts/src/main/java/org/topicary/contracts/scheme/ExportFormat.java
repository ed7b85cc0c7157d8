package org.topicary.contracts.scheme;

/** The formats of a download. */
public enum ExportFormat {
    NT,
    TTL,
    OWL,
    JSONLD,
    CSV
}
