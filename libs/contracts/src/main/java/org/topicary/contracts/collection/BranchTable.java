package org.topicary.contracts.collection;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/** A branch's papers by sub-topic and year. The first row is the branch, and a paper may count in several of the others. */
public record BranchTable(List<Integer> years, List<BranchRow> rows) {
    /**
     * A topic with its descendants.
     *
     * @param total the papers of all the years, and the undated ones
     * @param undated papers without a year, which count only where the span has no bounds
     */
    public record BranchRow(TopicName topic, int total, List<Integer> papers, int undated) {}
}
