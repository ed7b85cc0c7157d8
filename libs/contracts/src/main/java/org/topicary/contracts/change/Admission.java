package org.topicary.contracts.change;

/** What the review queue has done with a machine's proposal. */
public enum Admission {
    QUEUED,
    /** The same machine has proposed it before, and it still waits for a decision. */
    WAITING,
    /** Editors have decided on it, or have accepted its opposite. */
    DECIDED
}
