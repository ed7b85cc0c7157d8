package org.topicary.tagging.rank;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.topicary.tagging.backend.Signal;

/** Fits a {@link Network} to the log loss, by Adam with decoupled weight decay (Loshchilov and Hutter, 2019). */
public final class NetworkTrainer {
    private static final int UNITS = 23;
    private static final int BATCH = 64;

    /** The same work for any number of examples, unless that would go over them too often. */
    private static final int MAX_STEPS = 16_000;

    private static final int MAX_EPOCHS = 15;
    private static final float RATE = 0.01f;
    private static final float DECAY = 0.03f;
    private static final float FIRST_MOMENT = 0.9f;
    private static final float SECOND_MOMENT = 0.999f;

    private final Network network;

    /** The network's rows of weights, the output's last, and beside each the gradient and its two moments. */
    private final float[][] weights;

    private final float[][] gradients;
    private final float[][] means;
    private final float[][] squares;

    private NetworkTrainer(Network network) {
        this.network = network;
        weights = Stream.concat(Stream.of(network.inputWeights), Stream.of(network.outputWeights))
                .toArray(float[][]::new);
        gradients = zeros();
        means = zeros();
        squares = zeros();
    }

    /** The first signal must be {@link Signal#BASE}, whose weights are the biases. */
    public static Network fit(List<Signal> signals, List<Judged> examples) {
        var random = new Random(1);
        var trainer = new NetworkTrainer(untrained(signals, examples, random));
        List<float[]> inputs = examples.stream()
                .map(each -> trainer.network.inputs(each.candidate()))
                .toList();
        int steps = Math.min(MAX_STEPS, MAX_EPOCHS * examples.size() / BATCH);
        for (int step = 1; step <= steps; step++) {
            for (int drawn = 0; drawn < BATCH; drawn++) {
                int example = random.nextInt(examples.size());
                trainer.addGradient(inputs.get(example), examples.get(example).right());
            }
            trainer.descend(step, RATE * (1 - (step - 1f) / steps));
        }
        return trainer.network;
    }

    private static Network untrained(List<Signal> signals, List<Judged> examples, Random random) {
        float[] scales = new float[signals.size()];
        float[][] inputWeights = new float[signals.size()][UNITS + 1];
        for (int i = 0; i < scales.length; i++) {
            Signal signal = signals.get(i);
            double meanSquare = examples.stream()
                    .mapToDouble(each -> each.candidate().get(signal))
                    .filter(value -> value != 0)
                    .map(value -> value * value)
                    .average()
                    .orElse(0);
            // A signal that training never met gets no say, whatever its weights are.
            scales[i] = meanSquare < 1e-9 ? 0 : (float) (1 / Math.sqrt(meanSquare));
            for (int unit = 0; unit < UNITS; unit++) {
                inputWeights[i][unit] = (float) (random.nextGaussian() / Math.sqrt(scales.length));
            }
        }
        inputWeights[0][UNITS] = -3;
        return new Network(signals, scales, inputWeights, new float[UNITS]);
    }

    private void addGradient(float[] inputs, boolean right) {
        float[] sums = new float[UNITS + 1];
        float error = (float) (1 / (1 + Math.exp(-network.forward(inputs, sums)))) - (right ? 1 : 0);
        float[] outputGradient = gradients[inputs.length];
        for (int unit = 0; unit < UNITS; unit++) {
            outputGradient[unit] += error * Math.max(0, sums[unit]);
            sums[unit] = sums[unit] > 0 ? error * network.outputWeights[unit] : 0;
        }
        sums[UNITS] = error;
        for (int i = 0; i < inputs.length; i++) {
            float input = inputs[i];
            if (input != 0) {
                float[] row = gradients[i];
                for (int unit = 0; unit < sums.length; unit++) {
                    row[unit] += input * sums[unit];
                }
            }
        }
    }

    private void descend(int step, float rate) {
        float correction = (float) (Math.sqrt(1 - Math.pow(SECOND_MOMENT, step)) / (1 - Math.pow(FIRST_MOMENT, step)));
        for (int row = 0; row < weights.length; row++) {
            for (int i = 0; i < weights[row].length; i++) {
                float gradient = gradients[row][i] / BATCH;
                gradients[row][i] = 0;
                means[row][i] = flushed(FIRST_MOMENT * means[row][i] + (1 - FIRST_MOMENT) * gradient);
                squares[row][i] = flushed(SECOND_MOMENT * squares[row][i] + (1 - SECOND_MOMENT) * gradient * gradient);
                float move = correction * means[row][i] / ((float) Math.sqrt(squares[row][i]) + 1e-6f);
                weights[row][i] -= rate * (move + (row == 0 ? 0 : DECAY * weights[row][i]));
            }
        }
    }

    /** The moments of a unit that has gone quiet decay into subnormal numbers, which are very slow to compute with. */
    private static float flushed(float moment) {
        return Math.abs(moment) < 1e-20f ? 0 : moment;
    }

    private float[][] zeros() {
        return Stream.of(weights).map(row -> new float[row.length]).toArray(float[][]::new);
    }
}
