package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A topic with its neighbours.
 *
 * @param description left out of lists of topics, unless it was asked for
 */
public record TopicDetail(
        String iri,
        String label,
        List<String> alternativeLabels,
        List<TopicName> parents,
        List<TopicName> children,
        List<TopicName> contributesTo,
        @Nullable TopicDescription description) {
    public TopicName name() {
        return new TopicName(iri, label);
    }
}
