package org.topicary.contracts.change;

/** A change that editors have made or accepted, or one that they have undone or rejected. */
public record Judgement(Change change, boolean accepted) {}
