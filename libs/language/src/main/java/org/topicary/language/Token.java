package org.topicary.language;

/**
 * One word of a text.
 *
 * @param form the word in lower case, without accents or ligatures
 * @param lemma the form that it shares with its plural and its British spelling
 * @param start where it begins in the text, in UTF-16 units
 * @param capitals whether it is written like an acronym, as {@code OWL} and {@code QoS} are and {@code It} is not
 * @param gap what parts it from the word before
 */
public record Token(String form, String lemma, int start, int end, boolean capitals, Gap gap) {
    /** What stands between two words, from the tightest to the loosest. */
    public enum Gap {
        /** A hyphen, also at the end of a line, or the dot of {@code 802.11}: the two may be one word. */
        HYPHEN,
        SPACE,
        /** Punctuation or a blank line, which a phrase does not run across. */
        BREAK
    }
}
