package org.topicary.contracts.classification;

import java.util.List;

/**
 * Why a trained model gave a topic. The words that weighed most are in the topic's evidence.
 *
 * @param shares how much each backend added to the score, the largest first. They add up to 1
 * @param similarPapers empty for a caller who may not see the training papers
 */
public record Reason(List<BackendShare> shares, List<SimilarPaper> similarPapers) {
    public record BackendShare(BackendName backend, double share) {}
}
