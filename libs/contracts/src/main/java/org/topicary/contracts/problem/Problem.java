package org.topicary.contracts.problem;

/** A failure as RFC 9457 describes it. */
public record Problem(String type, String title, int status, String code, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Whether the same request may well succeed in a moment. */
    public boolean passing() {
        return status == 429 || status == 503;
    }

    /** The same problem, with the place where it arose before its detail. */
    public Problem at(String place) {
        return new Problem(type, title, status, code, place + ": " + detail);
    }
}
