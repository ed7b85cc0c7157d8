package org.topicary.tagging.correction;

import java.util.stream.DoubleStream;

/** How sure a tagger is of a paper. Correcting the least sure papers first is uncertainty sampling (Lewis and Gale, 1994). */
public final class Certainty {
    private Certainty() {}

    /** The mean score of the topics that it gives, which is the share of them that it expects to be right. 0 where it gives none. */
    public static double of(DoubleStream scores) {
        return scores.average().orElse(0);
    }
}
