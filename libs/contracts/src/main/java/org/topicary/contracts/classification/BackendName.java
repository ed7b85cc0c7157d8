package org.topicary.contracts.classification;

/** The ways in which a model finds topics. */
public enum BackendName {
    /** The paper has the topic's label, words of it, or the labels of topics that it is linked with. */
    LEXICAL,
    /** The sentence model finds the paper near the topic's labels. */
    EMBEDDING,
    /** A classifier that was trained for the topic accepts the paper's words. */
    LINEAR,
    /** The nearest training papers have the topic. */
    NEIGHBOURS,
    /** The indexers gave the topic often, or together with the paper's other topics. */
    FREQUENCY
}
