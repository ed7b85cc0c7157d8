package org.topicary.contracts.draft;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.change.Edit;

/**
 * Edits that are made together or not at all.
 *
 * @param revision of the draft as the editor last saw it. Left out, they have seen only their own changes
 * @param dryRun whether only to say what the edits would do
 */
public record EditRequest(
        List<Edit> edits,
        @Nullable String reason,
        @Nullable Integer revision,
        @Nullable Boolean dryRun) {
    public EditRequest(List<Edit> edits, @Nullable String reason, @Nullable Integer revision) {
        this(edits, reason, revision, null);
    }
}
