package org.topicary.contracts.feedback;

/** How many contributions were erased. */
public record Erasure(int contributions) {}
