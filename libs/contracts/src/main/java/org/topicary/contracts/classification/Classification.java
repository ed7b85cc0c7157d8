package org.topicary.contracts.classification;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * The topics of one paper.
 *
 * @param topics what the paper is about, best first
 * @param broader the requested ancestors of those topics that are not among them
 */
public record Classification(
        @Nullable String id, String scheme, String version, List<ScoredTopic> topics, List<BroaderTopic> broader) {}
