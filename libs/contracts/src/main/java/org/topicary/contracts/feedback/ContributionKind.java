package org.topicary.contracts.feedback;

/** A remark is part of a proposal's discussion. */
public enum ContributionKind {
    COMMENT,
    RATING,
    SUGGESTION,
    REMARK
}
