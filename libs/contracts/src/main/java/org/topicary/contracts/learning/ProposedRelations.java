package org.topicary.contracts.learning;

/**
 * What went to the review queue.
 *
 * @param left how many more the run has to propose
 */
public record ProposedRelations(String scheme, int proposed, int left) {}
