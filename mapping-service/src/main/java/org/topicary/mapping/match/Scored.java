package org.topicary.mapping.match;

/** A candidate under one set of weights. */
public record Scored(Candidate candidate, double score) {
    public int target() {
        return candidate.target();
    }
}
