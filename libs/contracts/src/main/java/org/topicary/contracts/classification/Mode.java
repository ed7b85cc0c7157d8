package org.topicary.contracts.classification;

/** The balance of accuracy and speed. */
public enum Mode {
    FAST
}
