package org.topicary.tagging.rank;

import org.topicary.tagging.backend.Candidate;

/** Weighs a candidate's signals. */
public interface Ranker {
    double logOdds(Candidate candidate);

    /** The estimated chance that an indexer would give the topic. */
    default double score(Candidate candidate) {
        return 1 / (1 + Math.exp(-logOdds(candidate)));
    }
}
