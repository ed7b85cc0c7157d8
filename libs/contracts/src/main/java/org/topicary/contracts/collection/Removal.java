package org.topicary.contracts.collection;

/** How many papers were removed. */
public record Removal(int papers) {}
