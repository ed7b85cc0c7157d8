package org.topicary.tagging;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.scheme.Links;

/**
 * For each topic, the path to a root along which a paper's scores add up to most, as OpenAlex enriches its concepts.
 * Of two equal paths the shorter wins. A link that would close a cycle is not followed.
 */
final class BestPaths {
    private static final double COST_OF_A_STEP = 1e-6;

    private final Links parents;
    private final IntToDoubleFunction score;
    private final Map<Integer, Step> best = new HashMap<>();
    private final Set<Integer> entered = new HashSet<>();

    private record Step(int topic, double total, @Nullable Step next) {}

    BestPaths(Links parents, IntToDoubleFunction score) {
        this.parents = parents;
        this.score = score;
    }

    /** The ancestors on the path, nearest first. */
    IntStream above(int topic) {
        var pending = new ArrayDeque<>(List.of(topic));
        while (!pending.isEmpty()) {
            int top = pending.element();
            if (entered.add(top)) {
                Arrays.stream(parents.of(top))
                        .filter(parent -> !entered.contains(parent))
                        .forEach(pending::push);
            } else if (!best.containsKey(pending.pop())) {
                best.put(top, step(top));
            }
        }
        return Stream.iterate(best.get(topic), Objects::nonNull, Step::next)
                .skip(1)
                .mapToInt(Step::topic);
    }

    private Step step(int topic) {
        Step next = Arrays.stream(parents.of(topic))
                .mapToObj(best::get)
                .filter(Objects::nonNull)
                .max(comparingDouble(Step::total))
                .orElse(null);
        return new Step(topic, score.applyAsDouble(topic) + (next == null ? 0 : next.total - COST_OF_A_STEP), next);
    }
}
