package org.topicary.contracts.audit;

import java.util.List;

/** The findings whose fixes are on their way to the review queue. */
public record ProposedFixes(List<Finding> findings) {}
