package org.topicary.ontology.draft;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;

/**
 * A draft as it was read, all at one revision.
 *
 * @param pending the changes that it holds, the oldest first
 */
record OpenDraft(Release base, int revision, List<ChangeRow> pending) {
    /** Refuses a caller who has named a revision other than this one. */
    void expect(@Nullable Integer seen) {
        if (seen != null && seen != revision) {
            throw ProblemCode.CONFLICT.because(
                    "The draft is at revision " + revision + ", and not at " + seen + ". Look at it again.");
        }
    }
}
