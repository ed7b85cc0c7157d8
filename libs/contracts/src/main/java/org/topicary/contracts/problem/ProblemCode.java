package org.topicary.contracts.problem;

import java.util.Arrays;
import java.util.Locale;

/** The kinds of failure that a program can tell apart, the same in REST and in GraphQL. */
public enum ProblemCode {
    INVALID_INPUT(400, "Invalid input"),
    UNAUTHENTICATED(401, "A valid token is needed"),
    FORBIDDEN(403, "Not allowed"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    NOT_ACCEPTABLE(406, "No acceptable format"),
    CONFLICT(409, "Conflict"),
    LIMIT_EXCEEDED(413, "Limit exceeded"),
    UNSUPPORTED_FORMAT(415, "Unsupported format"),
    RATE_LIMITED(429, "Too many requests"),
    INTERNAL(500, "Internal error"),
    UNAVAILABLE(503, "Unavailable");

    private final int status;
    private final String title;

    ProblemCode(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public static ProblemCode ofStatus(int status) {
        return Arrays.stream(values())
                .filter(code -> code.status == status)
                .findFirst()
                .orElse(status < 500 ? INVALID_INPUT : INTERNAL);
    }

    /** The detail names the cause and, where there is one, the cure. */
    public Problem problem(String detail) {
        String code = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new Problem("urn:topicary:problem:" + code, title, status, code, detail, null);
    }

    public ProblemException because(String detail) {
        return new ProblemException(problem(detail));
    }
}
