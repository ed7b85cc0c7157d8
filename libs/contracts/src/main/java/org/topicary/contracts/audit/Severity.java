package org.topicary.contracts.audit;

/** How sure a finding is to need an editor, the gravest first. */
public enum Severity {
    /** It breaks a rule of SKOS or of hierarchies. */
    ERROR,
    /** It is likely to be wrong. */
    WARNING,
    /** It may well be meant. */
    INFO
}
