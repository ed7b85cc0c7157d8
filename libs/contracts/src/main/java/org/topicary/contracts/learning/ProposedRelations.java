package org.topicary.contracts.learning;

/**
 * What went to the review queue.
 *
 * @param left how many more the run has to propose
 * @param proposedBefore how many of its relations have gone there earlier and still await a decision
 */
public record ProposedRelations(String scheme, int proposed, int left, int proposedBefore) {}
