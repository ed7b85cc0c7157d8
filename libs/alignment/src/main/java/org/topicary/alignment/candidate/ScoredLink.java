package org.topicary.alignment.candidate;

/** A candidate under one set of weights. */
public record ScoredLink(CandidateLink candidate, double score) {
    public int target() {
        return candidate.target();
    }
}
