package org.topicary.contracts.usage;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/**
 * Counts over the last days. Nothing is kept about who asked.
 *
 * @param requestedTopicCount how many topics were asked for, of which the top ones are listed
 */
public record Usage(
        int days,
        List<FormatCount> downloads,
        List<FormatCount> topicRequests,
        List<TopicCount> topTopics,
        int requestedTopicCount) {
    public record FormatCount(String format, int count) {}

    public record TopicCount(TopicName topic, int count) {}
}
