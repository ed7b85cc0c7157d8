package org.topicary.contracts.audit;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/**
 * One thing that an editor should look at.
 *
 * @param id the same in every release in which the same topics have the same fault
 * @param topics for a link, the child and then the parent
 * @param score from 0 to 1, for the kinds that are guesses: the higher, the more suspect
 */
public record Finding(
        String id,
        FindingKind kind,
        Severity severity,
        List<TopicName> topics,
        String evidence,
        @Nullable Double score,
        @Nullable Fix fix) {}
