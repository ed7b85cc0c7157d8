package org.topicary.contracts.learning;

/** What the target of a learned relation is to its term. */
public enum LearnedRelationKind {
    PARENT,
    CONTRIBUTES_TO,
    /** The target has been merged into the term. */
    SYNONYM
}
