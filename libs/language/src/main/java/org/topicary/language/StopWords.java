package org.topicary.language;

import java.util.Set;

/** English words that only join others. */
public final class StopWords {
    private static final Set<String> WORDS = Set.of(
            "a an and any are as at be been being by for from had has have in into is it its of on or some such than that the their them they this to was were which who whose with"
                    .split(" ", -1));

    private StopWords() {}

    public static Set<String> all() {
        return WORDS;
    }

    /** The word is in lower case. */
    public static boolean contains(String word) {
        return WORDS.contains(word);
    }
}
