package org.topicary.contracts.classification;

import java.util.List;

/**
 * A topic of a paper, and why it was given.
 *
 * @param score between 0 and 1
 */
public record ScoredTopic(String iri, String label, double score, List<Evidence> evidence) {}
