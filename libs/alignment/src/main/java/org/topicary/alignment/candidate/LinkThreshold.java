package org.topicary.alignment.candidate;

/** What it takes for a run to assert a link. */
public interface LinkThreshold {
    /** By how much the candidate clears the gate. Below 0 it is not asserted. */
    double margin(CandidateLink candidate);

    static LinkThreshold of(FacetWeights weights, double threshold) {
        return candidate -> weights.score(candidate) - threshold;
    }

    default LinkThreshold or(LinkThreshold other) {
        return candidate -> Math.max(margin(candidate), other.margin(candidate));
    }
}
