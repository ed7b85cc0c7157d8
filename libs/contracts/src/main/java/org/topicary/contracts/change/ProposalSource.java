package org.topicary.contracts.change;

/** Who or what stands behind a proposal. */
public enum ProposalSource {
    PERSON,
    AUDIT,
    LEARNER,
    LINKER
}
