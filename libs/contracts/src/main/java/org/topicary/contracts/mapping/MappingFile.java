package org.topicary.contracts.mapping;

/** An uploaded table of individuals, or a reference, which a run names by its id. */
public record MappingFile(String id, String name) {}
