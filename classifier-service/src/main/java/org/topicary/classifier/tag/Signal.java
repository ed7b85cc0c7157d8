package org.topicary.classifier.tag;

import org.topicary.contracts.classification.Mode;

/**
 * What speaks for or against a topic, with its weight in the log-odds of each mode. None is about one topic or one
 * scheme. {@code bench/run accuracy} fits the weights, and measures them on papers that they were not fitted on.
 */
public enum Signal {
    /** 1 for every candidate. */
    BASE(-5.97, -5.73),
    /** How surely the paper names it: see {@link Named}. */
    NAMED(4.38, 5.53),
    /** Named in the title or the keywords. */
    HEADLINE(0.94, 1.31),
    /** Named only by single words, which are often meant in another sense. */
    ONE_WORD(-0.73, -1.03),
    /** Not named itself, but a parent of a topic that is. */
    UNNAMED_PARENT(2.56, 3.32),
    /** How many named topics it is linked with, by any relation, on a logarithmic scale. */
    NEIGHBOURS(1.05, 1.45),
    /** How many named topics are its grandchildren, likewise. */
    GRANDCHILDREN(0.72, 0.60),
    /** The cosine of the paper and the topic. */
    SIMILARITY(4.62, 0);

    private final double best;
    private final double fast;

    Signal(double best, double fast) {
        this.best = best;
        this.fast = fast;
    }

    /** Its place among a candidate's signals and a ranker's weights. Neither is ever stored. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    double weight(Mode mode) {
        return mode == Mode.BEST ? best : fast;
    }
}
