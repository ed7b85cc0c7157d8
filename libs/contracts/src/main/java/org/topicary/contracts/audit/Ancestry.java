package org.topicary.contracts.audit;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/**
 * How one topic descends from the roots.
 *
 * @param convergenceDepth how many topics, itself among them, end every one of its paths
 * @param pathDeviation the population standard deviation of the numbers of paths from its roots
 */
public record Ancestry(
        TopicName topic, List<RootPaths> roots, int convergenceDepth, double pathDeviation, PathBalance balance) {

    /** The number of paths can pass any integer, so it is a floating-point number. */
    public record RootPaths(TopicName root, double paths) {}

    public enum PathBalance {
        BALANCED,
        SLIGHTLY_IMBALANCED,
        IMBALANCED
    }
}
