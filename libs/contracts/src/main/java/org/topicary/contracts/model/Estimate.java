package org.topicary.contracts.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A mean over papers, with its 95% confidence interval. */
public record Estimate(double mean, double low, double high) {
    /**
     * By the normal approximation, of values from 0 to 1. The variance is taken with two more zeros and two more ones, after
     * Agresti and Coull (1998), so that a few papers that happen to agree do not make for certainty.
     */
    public static Estimate of(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        double squares = DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0, 0, 1, 1))
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double margin = 1.96 * Math.sqrt(squares / (values.length + 3) / values.length);
        return new Estimate(rounded(mean), rounded(Math.max(0, mean - margin)), rounded(Math.min(1, mean + margin)));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f (%.3f to %.3f)", mean, low, high);
    }

    private static double rounded(double value) {
        return Math.round(10_000 * value) / 10_000.0;
    }
}
