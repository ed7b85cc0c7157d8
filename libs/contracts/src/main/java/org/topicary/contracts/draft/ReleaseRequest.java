package org.topicary.contracts.draft;

import io.smallrye.graphql.api.Nullable;

/**
 * How to release a draft.
 *
 * @param major left out, the release is a minor one
 * @param remark opens the release notes
 * @param revision given, the release is refused if the draft has changed since
 * @param current given, the release is refused unless this version is still the current one
 */
public record ReleaseRequest(
        @Nullable Boolean major,
        @Nullable String remark,
        @Nullable Integer revision,
        @Nullable String current) {
    public ReleaseRequest(@Nullable Boolean major, @Nullable String remark, @Nullable Integer revision) {
        this(major, remark, revision, null);
    }
}
