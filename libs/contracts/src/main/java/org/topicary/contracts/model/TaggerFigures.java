package org.topicary.contracts.model;

import java.util.Objects;
import java.util.stream.Stream;
import org.topicary.contracts.classification.Mode;

/**
 * How well one tagger ranks the topics of some papers.
 *
 * @param precision of its first five topics, as the recall is
 */
public record TaggerFigures(
        String tagger, Mode mode, Estimate precision, Estimate recall, Estimate f1At5, Estimate ndcgAt10) {
    public TaggerFigures {
        Stream.of(tagger, mode, precision, recall, f1At5, ndcgAt10).forEach(Objects::requireNonNull);
    }
}
