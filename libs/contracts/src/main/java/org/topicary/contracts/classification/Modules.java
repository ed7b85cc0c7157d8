package org.topicary.contracts.classification;

/** Which kinds of candidate may become a paper's topics. */
public enum Modules {
    /** Only the topics that the paper names. */
    SYNTACTIC,
    /** Only the topics that the sentence model finds nearest to the paper, named or not. */
    SEMANTIC,
    /** Both of those, and the parents of named topics. */
    BOTH
}
