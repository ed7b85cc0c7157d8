package org.topicary.contracts.classification;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.problem.Problem;

/**
 * The topics of one paper.
 *
 * @param model the trained model that gave them, as {@code name@version}; absent for the untrained tagger
 * @param topics what the paper is about, best first
 * @param broader the requested ancestors of those topics that are not among them
 * @param mapped the topics in a second scheme, if one was asked for
 * @param error in a batch, why this record gave no topics
 */
public record Classification(
        @Nullable String id,
        String scheme,
        String version,
        @Nullable String model,
        List<ScoredTopic> topics,
        List<BroaderTopic> broader,
        @Nullable MappedTopics mapped,
        @Nullable Problem error) {

    public static Classification failed(@Nullable String id, String scheme, String version, Problem error) {
        return new Classification(id, scheme, version, null, List.of(), List.of(), null, error);
    }
}
