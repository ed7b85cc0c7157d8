package org.topicary.audit;

/**
 * Tells a scheme's design from its mistakes: a pattern that occurs in nearly every place where it could is a
 * convention.
 */
final class Convention {
    /** Fewer cases than this make no pattern, and are soon judged one by one. */
    static final int MIN_CASES = 10;

    private static final double MIN_SHARE = 0.9;

    private Convention() {}

    static boolean holds(long cases, long occasions) {
        return cases >= MIN_CASES && isThroughout(cases, occasions);
    }

    static boolean isThroughout(long cases, long occasions) {
        return cases >= MIN_SHARE * occasions;
    }
}
