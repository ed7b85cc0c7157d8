package org.topicary.bench.classify;

import java.util.List;
import org.topicary.classifier.tag.Candidate;
import org.topicary.classifier.tag.Signal;

/** Fits the ranker's weights by Newton's method, one weight at a time, with a slight pull towards zero. */
final class LogisticRegression {
    private static final double PULL = 0.3;

    /** Every example has something that speaks for it, so the data hardly say what a topic with nothing is worth. */
    private static final double BASE_PRIOR = -6;

    private static final double BASE_PULL = 10;
    private static final int SWEEPS = 400;

    private LogisticRegression() {}

    record Example(Candidate candidate, boolean right) {}

    static double[] fit(List<Example> examples) {
        double[] weights = new double[Signal.values().length];
        double[] logOdds = new double[examples.size()];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int signal = 0; signal < weights.length; signal++) {
                boolean base = signal == Signal.BASE.index();
                double pull = base ? BASE_PULL : PULL;
                double slope = pull * (weights[signal] - (base ? BASE_PRIOR : 0));
                double curvature = pull;
                for (int i = 0; i < logOdds.length; i++) {
                    double value = examples.get(i).candidate.signal(signal);
                    if (value != 0) {
                        double chance = 1 / (1 + Math.exp(-logOdds[i]));
                        slope += (chance - (examples.get(i).right ? 1 : 0)) * value;
                        curvature += chance * (1 - chance) * value * value;
                    }
                }
                double step = Math.max(-1, Math.min(1, -slope / curvature));
                weights[signal] += step;
                for (int i = 0; i < logOdds.length; i++) {
                    logOdds[i] += step * examples.get(i).candidate.signal(signal);
                }
            }
        }
        return weights;
    }
}
