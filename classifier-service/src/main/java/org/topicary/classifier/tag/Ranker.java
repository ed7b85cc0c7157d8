package org.topicary.classifier.tag;

import java.util.stream.Stream;
import org.topicary.contracts.classification.Mode;

/** Logistic regression over the signals, so that a score is a probability. */
public final class Ranker {
    private final double[] weights;

    /** The weights are in the order of {@link Signal}. */
    public Ranker(double[] weights) {
        this.weights = weights.clone();
    }

    public static Ranker of(Mode mode) {
        return new Ranker(Stream.of(Signal.values())
                .mapToDouble(signal -> signal.weight(mode))
                .toArray());
    }

    public double score(Candidate candidate) {
        double logOdds = 0;
        for (int i = 0; i < weights.length; i++) {
            logOdds += weights[i] * candidate.signal(i);
        }
        return 1 / (1 + Math.exp(-logOdds));
    }
}
