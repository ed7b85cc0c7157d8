package org.topicary.contracts.change;

/**
 * A machine's proposal. It is dropped if editors have decided on it, or have accepted its opposite.
 *
 * @param confidence from 0 to 1
 */
public record ChangeProposed(String scheme, Change change, ProposalSource source, String evidence, double confidence) {}
