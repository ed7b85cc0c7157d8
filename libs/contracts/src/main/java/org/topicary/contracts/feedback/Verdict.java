package org.topicary.contracts.feedback;

/** What somebody thinks of a topic or a relation. */
public enum Verdict {
    CORRECT,
    INCORRECT,
    COMPLICATED
}
