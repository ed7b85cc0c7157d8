package org.topicary.contracts.classification;

/** Which ancestors of a paper's topics are given as its broader topics. */
public enum Enrichment {
    NONE,
    /** Their parents. */
    FIRST,
    /** All their ancestors. */
    ALL,
    /** For each topic, the one path to a root along which the scores add up to most. */
    PATH
}
