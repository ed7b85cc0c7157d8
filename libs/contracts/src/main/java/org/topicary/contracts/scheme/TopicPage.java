package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** A part of a list of topics. */
public record TopicPage(
        List<TopicName> topics, int totalCount, @Nullable String next) implements Paged<TopicName> {
    @Override
    public List<TopicName> items() {
        return topics;
    }
}
