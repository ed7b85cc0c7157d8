package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A part of a list of topics.
 *
 * @param next the cursor of the following page, if there is one
 */
public record TopicPage(
        List<TopicName> topics, int totalCount, @Nullable String next) {}
