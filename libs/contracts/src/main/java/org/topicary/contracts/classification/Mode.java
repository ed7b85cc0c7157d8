package org.topicary.contracts.classification;

/** The balance of accuracy and speed. */
public enum Mode {
    /** Reads the paper with the sentence model too. */
    BEST,
    /** Uses the labels and the links of the scheme alone. */
    FAST
}
