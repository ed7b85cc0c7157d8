package org.topicary.contracts.learning;

import java.util.List;

/**
 * A relation from a term to another, with what speaks for it.
 *
 * @param confidence from 0 to 1, on the method's own scale
 */
public record LearnedRelation(LearnedRelationKind kind, String target, double confidence, List<String> evidence) {
    public LearnedRelation {
        confidence = Math.round(1000 * Math.max(0, Math.min(1, confidence))) / 1000.0;
        evidence = List.copyOf(evidence);
    }
}
