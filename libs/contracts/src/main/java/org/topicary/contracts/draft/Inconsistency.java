package org.topicary.contracts.draft;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/** A fault that the draft has and its base has not. */
public record Inconsistency(InconsistencyKind kind, boolean blocking, List<TopicName> topics, String detail) {
    public enum InconsistencyKind {
        CYCLE,
        DANGLING_LINK,
        BROKEN_CLUSTER,
        ORPHAN,
        RELATED_AND_BROADER
    }
}
