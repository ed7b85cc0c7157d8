package org.topicary.contracts.mapping;

/** Where a link stands. A run replaces those of the first two kinds, and keeps the others. */
public enum LinkStatus {
    /** One of a class's best, which the run does not assert. */
    CANDIDATE,
    /** Asserted by the run, and waiting for an editor. */
    PROPOSED,
    ACCEPTED,
    REJECTED
}
