package org.topicary.contracts.conference;

/** How much a conference holds. Its people and organisations are counted as its source tells them apart. */
public record ConferenceCounts(int papers, int authorLists, int people, int organisations, int events, int roles) {}
