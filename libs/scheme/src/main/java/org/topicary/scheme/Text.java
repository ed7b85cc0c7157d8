package org.topicary.scheme;

import static java.util.Comparator.comparingInt;

import java.util.Comparator;
import java.util.Locale;

/**
 * Words in a language.
 *
 * @param language a lower-case BCP 47 tag, or empty where none was stated
 */
public record Text(String text, String language) {
    public Text {
        language = language.toLowerCase(Locale.ROOT);
    }

    /** Whether the text is in this language or in a variety of it, as {@code en-gb} is of {@code en}. */
    public boolean isIn(String wanted) {
        return language.equalsIgnoreCase(wanted)
                || (language.startsWith("-", wanted.length())
                        && language.regionMatches(true, 0, wanted, 0, wanted.length()));
    }

    /** The language without its region or script. */
    public String baseLanguage() {
        int hyphen = language.indexOf('-');
        return hyphen < 0 ? language : language.substring(0, hyphen);
    }

    /** The order in which to show texts: English, then untagged, then the main language, then the rest. */
    public static Comparator<Text> displayOrder(String mainLanguage) {
        return comparingInt((Text text) -> text.displayRank(mainLanguage)).thenComparing(Text::language);
    }

    private int displayRank(String mainLanguage) {
        if (isIn("en")) {
            return 0;
        }
        if (language.isEmpty()) {
            return 1;
        }
        return isIn(mainLanguage) ? 2 : 3;
    }
}
