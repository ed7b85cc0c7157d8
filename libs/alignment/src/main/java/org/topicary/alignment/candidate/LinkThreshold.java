package org.topicary.alignment.candidate;

/** The threshold that a candidate must reach for a run to assert it. */
public interface LinkThreshold {
    /** The candidate's margin over the threshold. Below 0 it is not asserted. */
    double margin(CandidateLink candidate);

    static LinkThreshold of(FacetWeights weights, double threshold) {
        return candidate -> weights.score(candidate) - threshold;
    }

    default LinkThreshold or(LinkThreshold other) {
        return candidate -> Math.max(margin(candidate), other.margin(candidate));
    }
}
