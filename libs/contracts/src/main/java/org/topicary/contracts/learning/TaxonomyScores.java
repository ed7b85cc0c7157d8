package org.topicary.contracts.learning;

/**
 * A learned hierarchy against a gold scheme, over the terms that both have.
 *
 * @param tf the harmonic mean of taxonomic precision and recall, which is high even for a flat list
 */
public record TaxonomyScores(
        int sharedTerms,
        double ancestorPrecision,
        double ancestorRecall,
        double ancestorF1,
        double tp,
        double tr,
        double tf) {}
