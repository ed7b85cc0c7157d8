package org.topicary.gateway.graphql;

import java.util.List;
import org.topicary.contracts.mapping.TopicMatch;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;

/**
 * The part of a release that a query has walked. A topic is fetched once, however often the query comes by it.
 *
 * @param neighbours what most queries want, and much less to send than descriptions
 */
public record Subgraph(
        String scheme,
        String version,
        BatchLoader<TopicDetail> neighbours,
        BatchLoader<TopicDetail> descriptions,
        BatchLoader<String> addresses,
        BatchLoader<List<TopicMatch>> matches) {
    public TopicNode node(TopicDetail detail) {
        neighbours.know(detail.iri(), detail);
        return node(detail.name());
    }

    public TopicNode node(TopicName name) {
        return new TopicNode(this, name);
    }

    public List<TopicNode> nodes(List<TopicName> names) {
        return names.stream().map(this::node).toList();
    }
}
