package org.topicary.audit;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.topicary.contracts.audit.Ancestry.PathBalance;

/**
 * The roots above each topic and the number of paths from each, as in section 5.2 of the study of OpenAlex's concepts.
 * The study lists the paths, which are exponentially many; here they are counted from the roots down. A cycle counts as
 * one topic.
 */
final class Lineages {
    /** More roots than this above one topic are not told apart, or a scheme of many roots would take quadratic space. */
    private static final int MAX_ROOTS = 64;

    /** Keeps the squares of path counts finite. */
    private static final double MAX_PATHS = 1e150;

    private final Condensation components;
    private final Lineage[] lineages;
    private final int[] convergence;

    /** The roots in ascending order, with the number of paths from each. */
    static final class Lineage {
        final int[] roots;
        final double[] paths;

        Lineage(int[] roots, double[] paths) {
            this.roots = roots;
            this.paths = paths;
        }

        boolean has(int root) {
            return Arrays.binarySearch(roots, root) >= 0;
        }

        boolean meets(Lineage other) {
            return IntStream.of(roots).anyMatch(other::has);
        }

        double deviation() {
            double mean = DoubleStream.of(paths).average().orElse(0);
            return Math.sqrt(DoubleStream.of(paths)
                    .map(count -> (count - mean) * (count - mean))
                    .average()
                    .orElse(0));
        }

        PathBalance balance() {
            double deviation = deviation();
            return deviation > 1
                    ? PathBalance.IMBALANCED
                    : deviation > 0.5 ? PathBalance.SLIGHTLY_IMBALANCED : PathBalance.BALANCED;
        }
    }

    Lineages(Condensation components) {
        this.components = components;
        this.lineages = new Lineage[components.count()];
        this.convergence = new int[components.count()];
        for (int component = 0; component < components.count(); component++) {
            int[] parents = components.parents(component);
            int[] members = components.members(component);
            convergence[component] = parents.length == 1 ? convergence[parents[0]] + 1 : 1;
            if (parents.length == 0 && members.length == 1) {
                lineages[component] = new Lineage(members, new double[] {1});
            } else {
                lineages[component] = parents.length == 1 ? lineages[parents[0]] : merged(parents);
            }
        }
    }

    Lineage of(int topic) {
        return lineages[components.of(topic)];
    }

    /** The topics in the longest tail that all of a topic's paths share. */
    int convergenceDepth(int topic) {
        return convergence[components.of(topic)];
    }

    private Lineage merged(int[] parents) {
        var paths = new TreeMap<Integer, Double>();
        for (int parent : parents) {
            Lineage above = lineages[parent];
            for (int i = 0; i < above.roots.length; i++) {
                paths.merge(above.roots[i], above.paths[i], (one, other) -> Math.min(MAX_PATHS, one + other));
            }
        }
        return new Lineage(
                paths.keySet().stream()
                        .limit(MAX_ROOTS)
                        .mapToInt(Integer::intValue)
                        .toArray(),
                paths.values().stream()
                        .limit(MAX_ROOTS)
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
