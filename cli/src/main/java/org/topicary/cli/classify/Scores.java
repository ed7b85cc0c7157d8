package org.topicary.cli.classify;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Precision and recall averaged over papers, and the F1 of those two averages, as the CSO Classifier was measured. */
public final class Scores {
    private static final int RESAMPLES = 2000;

    private final List<PaperScore> papers = new ArrayList<>();

    private record PaperScore(double precision, double recall) {}

    /** A 95% confidence interval. */
    public record Interval(double low, double high) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.3f to %.3f", low, high);
        }
    }

    public <T> void add(Set<T> given, Set<T> gold) {
        double right = (double) given.stream().filter(gold::contains).count();
        papers.add(new PaperScore(right / Math.max(1, given.size()), right / Math.max(1, gold.size())));
    }

    /** Adds the paper with the direct parents put in on both sides, which forgives a near miss. */
    public <T> void addEnriched(Set<T> given, Set<T> gold, Function<T, Stream<T>> parents) {
        UnaryOperator<Set<T>> enriched = topics ->
                Stream.concat(topics.stream(), topics.stream().flatMap(parents)).collect(toSet());
        add(enriched.apply(given), enriched.apply(gold));
    }

    public double precision() {
        return papers.stream().mapToDouble(PaperScore::precision).average().orElse(0);
    }

    public double recall() {
        return papers.stream().mapToDouble(PaperScore::recall).average().orElse(0);
    }

    public double f1() {
        return f1(IntStream.range(0, papers.size()).toArray());
    }

    public Interval f1Interval() {
        return bootstrap(this::f1);
    }

    /** Of this F1 less the other's, which must have the same papers in the same order. */
    public Interval leadOver(Scores other) {
        return bootstrap(sample -> f1(sample) - other.f1(sample));
    }

    /** The name, the precision, the recall and the F1, as a row of a table. */
    public List<String> row(String name) {
        return Stream.concat(
                        Stream.of(name),
                        Stream.of(precision(), recall(), f1()).map(value -> String.format(Locale.ROOT, "%.3f", value)))
                .toList();
    }

    private double f1(int[] sample) {
        double precisions = 0;
        double recalls = 0;
        for (int paper : sample) {
            precisions += papers.get(paper).precision;
            recalls += papers.get(paper).recall;
        }
        return precisions + recalls == 0 ? 0 : 2 * precisions * recalls / (precisions + recalls) / sample.length;
    }

    /** The percentile bootstrap over papers, with a fixed seed. */
    private Interval bootstrap(ToDoubleFunction<int[]> statistic) {
        var random = new SplittableRandom(1);
        double[] values = Stream.generate(() -> random.ints(papers.size(), 0, Math.max(1, papers.size()))
                        .toArray())
                .limit(RESAMPLES)
                .mapToDouble(statistic)
                .sorted()
                .toArray();
        return new Interval(values[RESAMPLES / 40], values[RESAMPLES - 1 - RESAMPLES / 40]);
    }
}
