package org.topicary.contracts.correction;

/** A correction that a publisher sends over Kafka, for one of its own collections, by name or id. */
public record PaperCorrected(String collection, CorrectionRequest correction) {}
