package org.topicary.contracts.conference;

/** As much of a person or an organisation as a link needs. */
public record AgentName(String id, String name) {}
