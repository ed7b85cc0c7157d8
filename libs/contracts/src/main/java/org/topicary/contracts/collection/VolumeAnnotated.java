package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.classification.MappedTopics;
import org.topicary.contracts.scheme.TopicName;

/** The topics that an editor has submitted, for the publisher's production system. */
public record VolumeAnnotated(
        String collection,
        @Nullable String volume,
        String scheme,
        String version,
        List<TopicName> topics,
        @Nullable MappedTopics codes,
        String editor) {}
