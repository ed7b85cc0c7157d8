package org.topicary.contracts.classification;

/**
 * A training paper that has a topic, and is near the paper that was given it.
 *
 * @param similarity the cosine of their terms, from 0 to 1
 */
public record SimilarPaper(String id, String title, double similarity) {}
