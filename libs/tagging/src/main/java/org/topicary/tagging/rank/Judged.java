package org.topicary.tagging.rank;

import org.topicary.tagging.backend.Candidate;

/** A candidate of a paper whose subjects are known. */
public record Judged(Candidate candidate, boolean right) {}
