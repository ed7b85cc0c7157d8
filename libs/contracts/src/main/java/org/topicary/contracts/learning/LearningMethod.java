package org.topicary.contracts.learning;

/** How a hierarchy is induced. */
public enum LearningMethod {
    /** Weighs labels, WordNet, embeddings, co-occurrence and patterns in the text. */
    DEFAULT,
    SUBSUMPTION,
    /** TaxoFinder. */
    SPANNING_TREE,
    /** Relative weighted coverage. */
    COVERAGE,
    KLINK2,
    /** No hierarchy, for a run that only refines. */
    FLAT
}
