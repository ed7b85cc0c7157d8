package org.topicary.contracts.mapping;

/** How many source classes a run may link to one target. */
public enum Cardinality {
    /** For schemes of a like grain: a class is linked to what is the same thing, and each target once. */
    ONE_TO_ONE,
    /** For a fine scheme under a coarse one: each class goes to its best target. */
    MANY_TO_ONE
}
