package org.topicary.tagging.rank;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.topicary.contracts.classification.BackendName;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.Signal;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/**
 * A {@link Network} whose log-odds are scaled and shifted to be true on papers that it did not learn from (Platt, 1999).
 * The same regression weighs the sentence model's signals, which cost too much to be had for all of the network's papers.
 */
public final class CalibratedRanker implements Ranker {
    private static final LogisticRegression REGRESSION = new LogisticRegression(1, 0, 1);

    private final Network network;
    private final List<Signal> added;

    /** The intercept, the network's slope, and a weight for each added signal. */
    private final float[] weights;

    private final CalibrationCurve curve;

    private CalibratedRanker(Network network, List<Signal> added, float[] weights, CalibrationCurve curve) {
        this.curve = curve;
        this.network = network;
        this.added = added;
        this.weights = weights;
    }

    /** Without the sentence model's signals. */
    public static CalibratedRanker fit(Network network, List<Prediction> predictions) {
        float[] weights = regress(predictions, List.of());
        List<Prediction> scaled = predictions.stream()
                .map(each -> new Prediction(each.judged(), weights[0] + weights[1] * each.logOdds()))
                .toList();
        return new CalibratedRanker(network, List.of(), weights, CalibrationCurve.fit(scaled));
    }

    /**
     * The same, weighing more signals. Few papers have those, and a regression on them is off by the chance of that sample.
     * A regression without the signals is off alike, and is known for all papers, so the one is corrected by the other.
     */
    public CalibratedRanker adding(List<Signal> signals, List<Prediction> predictions) {
        float[] with = regress(predictions, signals);
        float[] without = regress(predictions, List.of());
        float scale = weights[1] / without[1];
        with[0] -= without[0];
        for (int i = 0; i < with.length; i++) {
            with[i] *= scale;
        }
        with[0] += weights[0];
        return new CalibratedRanker(network, signals, with, curve);
    }

    private static float[] regress(List<Prediction> predictions, List<Signal> added) {
        float[] weights = new float[2 + added.size()];
        weights[1] = 1;
        if (predictions.stream().map(each -> each.judged().right()).distinct().count() == 2) {
            double[] fitted = REGRESSION.fit(predictions.stream()
                    .map(each -> new LogisticRegression.Example(
                            DoubleStream.concat(
                                            DoubleStream.of(1, each.logOdds()),
                                            added.stream()
                                                    .mapToDouble(each.judged().candidate()::get))
                                    .toArray(),
                            each.judged().right(),
                            1))
                    .toList());
            // A slope that is not positive would turn the ranking over. It takes very few papers to get one.
            for (int i = 0; fitted[1] > 0 && i < weights.length; i++) {
                weights[i] = (float) fitted[i];
            }
        }
        return weights;
    }

    @Override
    public double logOdds(Candidate candidate) {
        double logOdds = weights[0] + weights[1] * network.logOdds(candidate);
        for (int i = 0; i < added.size(); i++) {
            logOdds += weights[2 + i] * candidate.get(added.get(i));
        }
        return curve.apply(logOdds);
    }

    public boolean weighs(BackendName backend) {
        return Stream.concat(added.stream(), network.signals.stream()).anyMatch(signal -> signal.backend() == backend);
    }

    /** Whether any candidate that the network learned from had the signal. */
    public boolean hasMet(Signal signal) {
        int input = network.signals.indexOf(signal);
        return input >= 0 && network.scales[input] != 0;
    }

    public void write(Output out) throws IOException {
        network.write(out);
        out.texts(added.stream().map(Signal::name).toList());
        out.floats(weights);
        curve.write(out);
    }

    public static CalibratedRanker read(Input in) throws IOException {
        Network network = Network.read(in);
        List<Signal> added = Network.signals(in);
        return new CalibratedRanker(network, added, in.floats(2 + added.size()), CalibrationCurve.read(in));
    }
}
