package org.topicary.tagging.rank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits weights by Newton's method. The first value of every example is 1, for the intercept.
 *
 * @param penalty the strength of the L2 penalty on the other weights
 * @param interceptPrior what the intercept is drawn towards, with the strength of {@code interceptPenalty}
 */
public record LogisticRegression(double penalty, double interceptPrior, double interceptPenalty) {
    private static final int STEPS = 30;
    private static final double SETTLED = 1e-4;

    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    public record Example(double[] values, boolean right, double weight) {}

    public double[] fit(List<Example> examples) {
        int size = examples.get(0).values.length;
        double[] weights = new double[size];
        for (int step = 0; step < STEPS; step++) {
            // The curvature, with the slope as its last column.
            double[][] system = new double[size][size + 1];
            for (int i = 0; i < size; i++) {
                system[i][i] = i == 0 ? interceptPenalty : penalty;
                system[i][size] = system[i][i] * ((i == 0 ? interceptPrior : 0) - weights[i]);
            }
            examples.forEach(example -> add(example, weights, system));
            double[] move = solve(system);
            Arrays.setAll(weights, i -> weights[i] + move[i]);
            if (DoubleStream.of(move).allMatch(each -> Math.abs(each) < SETTLED)) {
                break;
            }
        }
        return weights;
    }

    private static void add(Example example, double[] weights, double[][] system) {
        double[] values = example.values;
        double chance = 1
                / (1
                        + Math.exp(-IntStream.range(0, values.length)
                                .mapToDouble(i -> weights[i] * values[i])
                                .sum()));
        for (int i = 0; i < values.length; i++) {
            double weighted = example.weight * values[i];
            system[i][values.length] += weighted * ((example.right ? 1 : 0) - chance);
            for (int j = 0; weighted != 0 && j < values.length; j++) {
                system[i][j] += weighted * chance * (1 - chance) * values[j];
            }
        }
    }

    /** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
    private static double[] solve(double[][] system) {
        int size = system.length;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = pivot; column <= size; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(row -> system[row][size] / system[row][row])
                .toArray();
    }
}
