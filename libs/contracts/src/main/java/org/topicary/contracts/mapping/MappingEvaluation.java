package org.topicary.contracts.mapping;

import java.util.List;

/**
 * A run against a reference.
 *
 * @param classes how many source classes the reference links; the cut-offs count only these
 * @param heldOut whether each class was ranked by weights that were fitted on other classes
 * @param pairF1 of all the links that the run asserts, as the precision and the recall before it are
 */
public record MappingEvaluation(
        int classes, boolean heldOut, List<Cutoff> cutoffs, double pairPrecision, double pairRecall, double pairF1) {
    /**
     * The figures for each class's best n.
     *
     * @param hit the share of the classes that have a right target among them
     */
    public record Cutoff(int n, double hit, double precision, double recall, double f1) {}
}
