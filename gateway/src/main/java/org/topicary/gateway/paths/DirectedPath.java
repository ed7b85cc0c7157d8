package org.topicary.gateway.paths;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.scheme.TopicPath;

/** A path, with the direction of each step. */
public record DirectedPath(TopicName start, List<Step> steps) {
    /** A step up leads to a parent. */
    public record Step(TopicName from, TopicName to, boolean up) {}

    static DirectedPath of(TopicPath path, Map<String, TopicDetail> details) {
        List<TopicName> topics = path.topics();
        return new DirectedPath(
                topics.get(0),
                IntStream.range(1, topics.size())
                        .mapToObj(i -> step(
                                requireNonNull(details.get(topics.get(i - 1).iri())), topics.get(i)))
                        .toList());
    }

    private static Step step(TopicDetail from, TopicName to) {
        return new Step(from.name(), to, from.parents().contains(to));
    }
}
