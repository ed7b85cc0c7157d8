package org.topicary.contracts.learning;

/**
 * What went to the review queue.
 *
 * @param proposed how many were new to it
 * @param known how many waited there already, or had been decided
 * @param left how many more the run has to propose
 */
public record ProposedRelations(String scheme, int proposed, int left, int known) {}
