package org.topicary.tagging.rank;

import java.util.Map;
import java.util.TreeMap;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.Signal;

/** A weighted sum of signals, as logistic regression fits it. */
public final class LogisticRanker implements Ranker {
    private final Signal[] signals;
    private final double[] weights;

    public LogisticRanker(Map<Signal, Double> weights) {
        var ordered = new TreeMap<>(weights);
        this.signals = ordered.keySet().toArray(Signal[]::new);
        this.weights =
                ordered.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public double logOdds(Candidate candidate) {
        double logOdds = 0;
        for (int i = 0; i < weights.length; i++) {
            logOdds += weights[i] * candidate.get(signals[i]);
        }
        return logOdds;
    }
}
