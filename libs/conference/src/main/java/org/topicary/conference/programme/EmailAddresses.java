package org.topicary.conference.programme;

import java.util.regex.Pattern;

/** Finds e-mail addresses in text, also as people disguise them: "name @ example.org", "name[at]example[dot]org". */
final class EmailAddresses {
    private static final String BRACKETED_AT = "\\h{0,2}[\\[({<]\\h?(?:at|@)\\h?[\\])}>]\\h{0,2}";
    private static final String BRACKETED_DOT = "\\h{0,2}[\\[({<]\\h?(?:dot|\\.)\\h?[\\])}>]\\h{0,2}";
    private static final String AT = "\\h{0,2}[@＠]\\h{0,2}|%40|(?-i: AT )|" + BRACKETED_AT;

    /** A full stop with a space on one side alone ends a sentence. */
    private static final String DISGUISED_DOT = " \\. | dot |" + BRACKETED_DOT;

    private static final String NAME_PART = "[\\p{L}\\p{N}._%+'-]{1,64}";
    private static final String NAME = "(?:mailto:)?(?:\\{[^{}@]{1,200}}|" + NAME_PART + "(?:(?: dot |" + BRACKETED_DOT
            + ")" + NAME_PART + "){0,3})";
    private static final String LABEL = "[\\p{L}\\p{N}-]{1,63}";
    private static final String FIRST_LABELS = LABEL + "(?:(?:\\.|" + DISGUISED_DOT + ")" + LABEL + "){0,8}";

    /** After a plain "at" only a disguised dot makes an address, and neither "at example.org" nor "at the dot product" is one. */
    private static final Pattern ADDRESS = Pattern.compile(
            NAME + "(?:(?:" + AT + ")" + FIRST_LABELS + "(?:\\.|" + DISGUISED_DOT + ")\\p{L}{2,24}"
                    + "| at (?!(?:the|an?|each|every|this|that|one) )" + FIRST_LABELS + "(?: dot |" + BRACKETED_DOT
                    + ")(?:com|org|net|edu|gov|info|\\p{L}{2})\\b)",
            Pattern.CASE_INSENSITIVE);

    /** Most texts have none of these, and are spared the search. */
    private static final Pattern SIGN = Pattern.compile(
            "[@＠]|%40|(?-i: AT )|\\bdot\\b|[\\[({<]\\h?(?:at|\\.)\\h?[\\])}>]", Pattern.CASE_INSENSITIVE);

    private EmailAddresses() {}

    static boolean areIn(String text) {
        return SIGN.matcher(text).find() && ADDRESS.matcher(text).find();
    }

    static String replace(String text, String replacement) {
        return SIGN.matcher(text).find() ? ADDRESS.matcher(text).replaceAll(replacement) : text;
    }
}
