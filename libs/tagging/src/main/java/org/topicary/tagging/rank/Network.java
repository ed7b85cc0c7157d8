package org.topicary.tagging.rank;

import java.io.IOException;
import java.util.List;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.Signal;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/**
 * A perceptron with one hidden layer of rectifiers, beside a plain weighted sum of its inputs. The sum is a logistic
 * regression, and does most of the work where there is little to learn from. The layer learns what depends on what: that
 * a label's match counts for more where the classifiers have seen few papers of the topic, for instance.
 */
public final class Network implements Ranker {
    final List<Signal> signals;

    /** What each signal is multiplied by, to be about 1 where it is not 0. */
    final float[] scales;

    /** A row for each signal: its weights into the hidden units and, last, into the plain sum. */
    final float[][] inputWeights;

    final float[] outputWeights;

    Network(List<Signal> signals, float[] scales, float[][] inputWeights, float[] outputWeights) {
        this.signals = signals;
        this.scales = scales;
        this.inputWeights = inputWeights;
        this.outputWeights = outputWeights;
    }

    @Override
    public double logOdds(Candidate candidate) {
        return forward(inputs(candidate), new float[outputWeights.length + 1]);
    }

    float[] inputs(Candidate candidate) {
        float[] inputs = new float[scales.length];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = (float) candidate.get(signals.get(i)) * scales[i];
        }
        return inputs;
    }

    /** Leaves the units' sums in the array, which must be all zero. */
    float forward(float[] inputs, float[] sums) {
        for (int i = 0; i < inputs.length; i++) {
            float input = inputs[i];
            if (input != 0) {
                float[] row = inputWeights[i];
                for (int unit = 0; unit < sums.length; unit++) {
                    sums[unit] += input * row[unit];
                }
            }
        }
        float logOdds = sums[outputWeights.length];
        for (int unit = 0; unit < outputWeights.length; unit++) {
            logOdds += Math.max(0, sums[unit]) * outputWeights[unit];
        }
        return logOdds;
    }

    public void write(Output out) throws IOException {
        out.texts(signals.stream().map(Signal::name).toList());
        out.floats(scales);
        out.number(outputWeights.length);
        out.floats(outputWeights);
        for (float[] row : inputWeights) {
            out.floats(row);
        }
    }

    public static Network read(Input in) throws IOException {
        List<Signal> signals = signals(in);
        float[] scales = in.floats(signals.size());
        float[] outputWeights = in.floats(in.number(1024));
        float[][] inputWeights = new float[signals.size()][];
        for (int i = 0; i < inputWeights.length; i++) {
            inputWeights[i] = in.floats(outputWeights.length + 1);
        }
        return new Network(signals, scales, inputWeights, outputWeights);
    }

    static List<Signal> signals(Input in) throws IOException {
        List<String> names = in.texts();
        Input.require(
                names.size() <= Signal.ALL.size()
                        && Signal.ALL.stream().map(Signal::name).toList().containsAll(names),
                "it weighs a signal that this release does not have");
        return names.stream().map(Signal::valueOf).toList();
    }
}
