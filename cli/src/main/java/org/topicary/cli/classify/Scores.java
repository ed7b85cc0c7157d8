package org.topicary.cli.classify;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Precision and recall averaged over papers, and the F1 of those two averages, as the CSO Classifier was measured. */
public final class Scores {
    private double precisions;
    private double recalls;
    private int papers;

    public <T> void add(Set<T> given, Set<T> gold) {
        double right = (double) given.stream().filter(gold::contains).count();
        precisions += right / Math.max(1, given.size());
        recalls += right / Math.max(1, gold.size());
        papers++;
    }

    /** Adds the paper with the direct parents put in on both sides, which forgives a near miss. */
    public <T> void addEnriched(Set<T> given, Set<T> gold, Function<T, Stream<T>> parents) {
        UnaryOperator<Set<T>> enriched = topics ->
                Stream.concat(topics.stream(), topics.stream().flatMap(parents)).collect(toSet());
        add(enriched.apply(given), enriched.apply(gold));
    }

    public double precision() {
        return precisions / Math.max(1, papers);
    }

    public double recall() {
        return recalls / Math.max(1, papers);
    }

    public double f1() {
        return precisions + recalls == 0 ? 0 : 2 * precision() * recall() / (precision() + recall());
    }

    /** The name, the precision, the recall and the F1, as a row of a table. */
    public List<String> row(String name) {
        return Stream.concat(
                        Stream.of(name),
                        Stream.of(precision(), recall(), f1()).map(value -> String.format(Locale.ROOT, "%.3f", value)))
                .toList();
    }
}
