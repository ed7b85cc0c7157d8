package org.topicary.contracts.audit;

import java.util.List;

/**
 * The shape of a hierarchy, and how many findings there are of each kind.
 *
 * @param ancestorSets how many topics are under each number of roots; a root is under itself
 * @param convergenceDepths how many of the topics under several roots have each depth of convergence
 * @param pathDistribution how many of those topics have each balance of paths
 */
public record AuditSummary(
        int topicCount,
        int parentLinkCount,
        int rootCount,
        List<AncestorSets> ancestorSets,
        List<ConvergenceDepth> convergenceDepths,
        List<PathDistribution> pathDistribution,
        List<FindingCount> findingCounts) {

    public record AncestorSets(int roots, int topics) {}

    public record ConvergenceDepth(int depth, int topics) {}

    public record PathDistribution(Ancestry.PathBalance balance, int topics) {}

    public record FindingCount(FindingKind kind, Severity severity, int count) {}

    public int findingsInAll() {
        return findingCounts.stream().mapToInt(FindingCount::count).sum();
    }
}
