package org.topicary.contracts.classification;

/** An ancestor of a paper's topics. */
public record BroaderTopic(String iri, String label) {}
