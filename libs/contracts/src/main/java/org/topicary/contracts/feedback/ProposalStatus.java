package org.topicary.contracts.feedback;

/** Where a proposal stands. */
public enum ProposalStatus {
    OPEN,
    /** On its way to the draft. */
    ACCEPTED,
    IN_DRAFT,
    RELEASED,
    /** It was accepted, but does not apply. It waits for another decision. */
    CONFLICT,
    REJECTED;

    public boolean accepted() {
        return this == ACCEPTED || this == IN_DRAFT || this == RELEASED;
    }

    /** Whether it waits for a decision. */
    public boolean waiting() {
        return this == OPEN || this == CONFLICT;
    }
}
