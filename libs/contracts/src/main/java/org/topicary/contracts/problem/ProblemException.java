package org.topicary.contracts.problem;

import java.util.Optional;

/** A failure whose message is meant for the caller. Any other exception is a fault of ours, and is not shown. */
public final class ProblemException extends RuntimeException {
    private final transient Problem problem;

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    /** The problem behind a failure, however deep a library has wrapped it. */
    public static Optional<Problem> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException known) {
                return Optional.of(known.problem);
            }
        }
        return Optional.empty();
    }

    public Problem problem() {
        return problem;
    }
}
