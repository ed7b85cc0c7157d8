package org.topicary.contracts.change;

/** Where a change stands that has been sent to a draft. */
public enum ChangeState {
    IN_DRAFT,
    RELEASED,
    UNDONE,
    CONFLICT
}
