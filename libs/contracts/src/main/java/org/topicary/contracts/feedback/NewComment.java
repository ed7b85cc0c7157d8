package org.topicary.contracts.feedback;

/** A comment on a scheme, or a remark in the discussion of a proposal. */
public record NewComment(String text) {}
