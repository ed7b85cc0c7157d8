package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.scheme.TopicName;

/**
 * A phrase that many papers use and that is no label of the scheme.
 *
 * @param parent the topic that most goes with it
 */
public record MissingPhrase(
        String phrase, int papers, @Nullable TopicName parent) {}
