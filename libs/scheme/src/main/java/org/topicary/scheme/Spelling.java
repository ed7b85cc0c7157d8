package org.topicary.scheme;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The differences between two typings of a name that do not make it another name. */
public final class Spelling {
    private static final Pattern GAPS = Pattern.compile("[\\s\\h\\p{Cc}]+");

    private Spelling() {}

    /** With composed accents, and a single space for each run of spaces, line breaks and control characters. */
    public static String tidy(String text) {
        return GAPS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** The same for names that differ only in spacing, letter case or the width of their letters. */
    public static String key(String name) {
        return tidy(Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    }

    /** As {@link #key}, for a name that is typed again on many rows, where a full stop comes and goes. */
    public static String looseKey(String name) {
        String key = key(name);
        return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }
}
