package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * Two records that may be one person or one organisation.
 *
 * @param kept the one whose IRI both have once they are merged
 * @param score the estimated chance that they are one
 * @param decidedBy null while it is proposed, and for a merge that needed no editor
 */
public record Duplicate(
        String id,
        AgentKind kind,
        DuplicateSide kept,
        DuplicateSide other,
        DuplicateStatus status,
        double score,
        List<String> evidence,
        @Nullable String decidedBy) {
    /** The context is a person's organisations, or an organisation's people: the first few of contextCount. */
    public record DuplicateSide(
            String id, String name, List<String> conferences, List<String> context, int contextCount) {}

    /** Where a pair stands. Undoing a merge makes it distinct. */
    public enum DuplicateStatus {
        PROPOSED,
        MERGED,
        DISTINCT
    }
}
