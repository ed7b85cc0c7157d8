package org.topicary.contracts.mapping;

/** One state of a mapping's accepted links. The revision grows with every decision. */
public record MappingRevision(String source, String target, long revision) {}
