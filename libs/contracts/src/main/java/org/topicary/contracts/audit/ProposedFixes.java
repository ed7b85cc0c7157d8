package org.topicary.contracts.audit;

import java.util.List;

/**
 * What became of the fixes that were sent to the review queue.
 *
 * @param findings those whose fixes were sent, and did not wait there already
 * @param dropped the ids of those among them that the queue has dropped, as editors had decided on them
 * @param waiting how many waited there already
 * @param left how many more fixes there are past the limit
 */
public record ProposedFixes(List<Finding> findings, List<String> dropped, int waiting, int left) {
    /** Those that are new in the queue. */
    public List<Finding> queued() {
        return findings.stream()
                .filter(finding -> !dropped.contains(finding.id()))
                .toList();
    }
}
