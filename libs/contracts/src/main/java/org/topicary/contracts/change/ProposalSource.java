package org.topicary.contracts.change;

/** Who or what stands behind a proposal. */
public enum ProposalSource {
    PERSON,
    AUDIT,
    LEARNER,
    LINKER,
    /** What editors keep correcting in the topics of papers. */
    CORRECTIONS
}
