package org.topicary.taxonomy.klink;

import java.util.Locale;
import java.util.Optional;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermSimilarity;

/** Detects the keywords that name no topic, such as "framework" and "performance". */
final class GenericKeywordFilter {
    private static final int COMPANIONS = 20;
    private static final double MIN_COMPANIONS_SHARE = 0.15;
    private static final int MENTIONS_PER_USE = 30;
    private static final int MIN_MENTIONS = 50;
    private static final double MIN_MENTIONED_SHARE = 0.01;

    private GenericKeywordFilter() {}

    /** Why the keyword is generic, if it is. */
    static Optional<String> reason(Term keyword, SparseVector shared, int papers) {
        int mentions = keyword.mentioned().getCardinality();
        // A phrase or an acronym that is in every abstract still names a topic.
        boolean word = TermSimilarity.isWord(keyword.label());
        if (word
                && mentions >= Math.max(MIN_MENTIONS, MIN_MENTIONED_SHARE * papers)
                && mentions > (long) MENTIONS_PER_USE * keyword.papers()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "It is generic: %,d papers use the word, and only %,d are about it.",
                    mentions,
                    keyword.papers()));
        }
        double share = shared.highest(COMPANIONS).mapToDouble(shared::get).sum()
                / shared.terms().mapToDouble(shared::get).sum();
        return share < MIN_COMPANIONS_SHARE
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "It is generic: its %d closest companions make up only %.0f%% of its company.",
                        COMPANIONS,
                        100 * share))
                : Optional.empty();
    }
}
