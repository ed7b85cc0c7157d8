package org.topicary.contracts.classification;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.TopicName;

/**
 * A topic of a paper, and why it was given.
 *
 * @param score the estimated chance that an expert would give the paper this topic
 * @param inferredFrom for a topic that the paper does not name, the named ones that point to it
 * @param reason absent where the tagger is untrained, or no explanation was asked for
 */
public record ScoredTopic(
        String iri,
        String label,
        double score,
        List<Evidence> evidence,
        List<TopicName> inferredFrom,
        @Nullable Reason reason) {}
