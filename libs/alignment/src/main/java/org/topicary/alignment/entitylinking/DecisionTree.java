package org.topicary.alignment.entitylinking;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A classification tree (CART), grown by Gini impurity and kept small, since its examples are editors' decisions and few. */
sealed interface DecisionTree {
    int MAX_DEPTH = 4;
    int SMALLEST_LEAF = 5;

    /** The probability that an example with these features is positive. */
    double chance(double[] features);

    record Leaf(double chance) implements DecisionTree {
        @Override
        public double chance(double[] features) {
            return chance;
        }
    }

    record Split(int feature, double threshold, DecisionTree below, DecisionTree above) implements DecisionTree {
        @Override
        public double chance(double[] features) {
            return (features[feature] <= threshold ? below : above).chance(features);
        }
    }

    static DecisionTree of(List<EntityDisambiguator.Example> examples) {
        return grow(examples, MAX_DEPTH);
    }

    private static DecisionTree grow(List<EntityDisambiguator.Example> examples, int depth) {
        long right =
                examples.stream().filter(EntityDisambiguator.Example::right).count();
        int features =
                depth == 0 || examples.isEmpty() ? 0 : examples.get(0).entity().features().length;
        Optional<Cut> best = IntStream.range(0, features)
                .boxed()
                .flatMap(feature -> cuts(examples, feature, right))
                .min(comparingDouble(Cut::impurity))
                .filter(cut -> cut.impurity < impurity(right, examples.size()) - 1e-9);
        if (best.isEmpty()) {
            // With Laplace smoothing, so that a small leaf is never sure.
            return new Leaf((right + 1.0) / (examples.size() + 2));
        }
        Cut cut = best.get();
        IntFunction<List<EntityDisambiguator.Example>> part = side -> examples.stream()
                .filter(example -> (example.feature(cut.feature) <= cut.threshold) == (side < 0))
                .toList();
        return new Split(cut.feature, cut.threshold, grow(part.apply(-1), depth - 1), grow(part.apply(1), depth - 1));
    }

    record Cut(int feature, double threshold, double impurity) {}

    private static Stream<Cut> cuts(List<EntityDisambiguator.Example> examples, int feature, long right) {
        List<EntityDisambiguator.Example> sorted = examples.stream()
                .sorted(comparingDouble(example -> example.feature(feature)))
                .toList();
        Stream.Builder<Cut> cuts = Stream.builder();
        int rightBelow = 0;
        for (int below = 1; below <= sorted.size() - SMALLEST_LEAF; below++) {
            rightBelow += sorted.get(below - 1).right() ? 1 : 0;
            double last = sorted.get(below - 1).feature(feature);
            double next = sorted.get(below).feature(feature);
            if (below >= SMALLEST_LEAF && last < next) {
                cuts.add(new Cut(
                        feature,
                        (last + next) / 2,
                        impurity(rightBelow, below) + impurity(right - rightBelow, sorted.size() - below)));
            }
        }
        return cuts.build();
    }

    /** Weighted by the number of examples. */
    private static double impurity(long right, int all) {
        return (double) right * (all - right) / all;
    }
}
