package org.topicary.contracts.conference;

/** Two records to merge, by their ids. The first keeps its IRI. */
public record NewMerge(AgentKind kind, String kept, String other) {}
