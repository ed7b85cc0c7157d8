package org.topicary.formats.paper;

import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;

/** What one record of a file gave: a paper, or the reason why it is none. */
public sealed interface PaperRecord {
    record Read(Paper paper) implements PaperRecord {}

    /**
     * A bad record. Its problem names the file and the line.
     *
     * @param id the paper's, where that much could be read
     */
    record Unreadable(@Nullable String id, Problem problem) implements PaperRecord {}

    /** The paper, for callers to whom a bad record is a failure. */
    default Paper orThrow() {
        if (this instanceof Unreadable bad) {
            throw new ProblemException(bad.problem());
        }
        return ((Read) this).paper();
    }
}
