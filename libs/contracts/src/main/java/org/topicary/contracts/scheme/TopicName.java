package org.topicary.contracts.scheme;

/** As much of a topic as a link to it needs. */
public record TopicName(String iri, String label) {}
