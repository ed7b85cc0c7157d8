package org.topicary.contracts.scheme;

/** The vocabulary of a download: the triples as they were loaded, or the release's topics said anew. */
public enum ExportModel {
    STORED,
    CSO,
    SKOS
}
