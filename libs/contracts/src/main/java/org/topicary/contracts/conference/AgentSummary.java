package org.topicary.contracts.conference;

/** A person or an organisation in a list, with the number of their papers that fit the question. */
public record AgentSummary(String id, String iri, String name, int papers) {}
