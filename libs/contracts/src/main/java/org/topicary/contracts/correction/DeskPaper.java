package org.topicary.contracts.correction;

import java.util.List;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.collection.StoredPaper;

/**
 * A paper with all that it takes to correct it.
 *
 * @param classification what the collection's tagger gives it, with evidence, and before any correction
 * @param suggestions the next best topics, which the tagger does not give
 */
public record DeskPaper(
        StoredPaper paper, CorrectedPaper corrected, Classification classification, List<ScoredTopic> suggestions) {}
