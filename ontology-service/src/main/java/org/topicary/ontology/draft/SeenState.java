package org.topicary.ontology.draft;

import org.jspecify.annotations.Nullable;
import org.topicary.contracts.query.QueryParameters;

/**
 * The state of a scheme that a caller has looked at, and means to replace. What they leave out is not checked.
 *
 * @param version of the current release
 * @param revision of the draft
 */
public record SeenState(@Nullable String version, @Nullable Integer revision) {
    /** From query parameters. */
    public static SeenState of(@Nullable String version, @Nullable String revision) {
        return new SeenState(
                version, revision == null ? null : QueryParameters.between("revision", revision, 0, Integer.MAX_VALUE));
    }
}
