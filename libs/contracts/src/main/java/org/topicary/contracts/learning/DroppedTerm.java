package org.topicary.contracts.learning;

/** A term that was considered and left out. */
public record DroppedTerm(String label, int papers, String reason) {}
