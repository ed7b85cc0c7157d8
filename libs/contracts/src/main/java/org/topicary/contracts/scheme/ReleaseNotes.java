package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;

/**
 * What a release brought.
 *
 * @param previous the version before it
 * @param changes the editors' changes that first appeared in it
 * @param conflicts earlier changes that a loaded file left no place for
 * @param text all of this as Markdown
 */
public record ReleaseNotes(
        String version,
        @Nullable String previous,
        ReleaseOrigin origin,
        String releasedBy,
        Instant releasedAt,
        @Nullable String remark,
        List<DiffPage.ChangeCount> counts,
        List<NotedChange> changes,
        List<NotedChange> conflicts,
        String text) {
    public enum ReleaseOrigin {
        LOAD,
        DRAFT,
        ROLLBACK
    }

    /** The note is an editor's reason, or that of a conflict. */
    public record NotedChange(String summary, @Nullable String note) {}
}
