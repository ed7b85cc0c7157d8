package org.topicary.tagging;

import org.topicary.tagging.backend.Candidate;

/** A candidate with the ranker's verdict. */
record Scored(Candidate candidate, double score) {
    int topic() {
        return candidate.topic();
    }

    /** To three places, as results give it. */
    Scored rounded() {
        return new Scored(candidate, Math.round(1000 * score) / 1000.0);
    }
}
