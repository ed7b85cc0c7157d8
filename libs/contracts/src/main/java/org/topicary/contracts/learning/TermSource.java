package org.topicary.contracts.learning;

/** The field of a paper that holds its terms. */
public enum TermSource {
    SUBJECTS,
    KEYWORDS
}
