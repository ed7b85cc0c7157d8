package org.topicary.contracts.scheme;

/** The lists of topics that one topic has. */
public enum Relation {
    PARENTS,
    CHILDREN,
    ANCESTORS,
    DESCENDANTS,
    SIBLINGS,
    RELATED,
    CONTRIBUTES_TO,
    CONTRIBUTORS,
    /** The descendants, those with the most children first. */
    KEY_TOPICS
}
