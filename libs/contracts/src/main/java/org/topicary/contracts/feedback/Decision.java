package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.change.Edit;

/**
 * An editor's decision on one or several proposals, which is taken for all or for none.
 *
 * @param amendment what to accept in the place of a single proposal
 * @param revisions of the proposals as the editor saw them, in their order. Given, they have to be so still
 */
public record Decision(
        List<String> proposals,
        Ruling ruling,
        @Nullable String reason,
        @Nullable Edit amendment,
        @Nullable List<Integer> revisions) {
    public Decision(List<String> proposals, Ruling ruling, @Nullable String reason, @Nullable Edit amendment) {
        this(proposals, ruling, reason, amendment, null);
    }

    public enum Ruling {
        ACCEPT,
        REJECT,
        REOPEN
    }
}
