package org.topicary.contracts.feedback;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/**
 * A topic that, with its descendants, draws many negative ratings.
 *
 * @param people how many gave the negative ones
 * @param worst the topics that have negative ones, those with the most first
 */
public record FlaggedBranch(
        TopicName topic, int topicCount, int negativeRatings, int ratings, int people, List<TopicName> worst) {}
