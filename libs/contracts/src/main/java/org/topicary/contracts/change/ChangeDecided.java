package org.topicary.contracts.change;

/** An editor's decision on a change as it was proposed, for machines to learn from. A later one replaces it. */
public record ChangeDecided(String scheme, long proposal, Change change, boolean accepted) {}
