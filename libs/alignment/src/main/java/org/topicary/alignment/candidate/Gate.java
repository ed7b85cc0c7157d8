package org.topicary.alignment.candidate;

/** What it takes for a run to assert a link. */
public interface Gate {
    /** By how much the candidate clears the gate. Below 0 it is not asserted. */
    double margin(Candidate candidate);

    static Gate of(Weights weights, double threshold) {
        return candidate -> weights.score(candidate) - threshold;
    }

    default Gate or(Gate other) {
        return candidate -> Math.max(margin(candidate), other.margin(candidate));
    }
}
