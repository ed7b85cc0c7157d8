package org.topicary.formats.paper;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words by which a manuscript announces its parts, as a heading or at the start of a paragraph. */
enum SectionCue {
    TITLE("title(?=\\s*:)"),
    AUTHORS("authors?(?=\\s*:)"),
    ABSTRACT("abstract|a b s t r a c t"),
    SUMMARY("(?:executive )?summary"),
    KEYWORDS("(?:additional |author )?key[ -]?words?(?: and phrases)?|index terms"),
    SUBJECTS("ccs concepts|categories and subject descriptors|general terms"),
    /** What a first page holds besides the paper. */
    IMPRINT("acm reference format(?=\\W)|permission to make digital.*|©.*"),
    /** Headings inside a structured abstract, or of the body. */
    STEP(
            "(?:background|context|motivation|objectives?|aims?|purpose|methods?|results?|findings|conclusions?)(?=\\W*$)"),
    SECTION("introduction(?=\\W*$)|(?:appendix|appendices|supplementary material)(?=.{0,60}$)"),
    REFERENCES(
            "(?:references(?: and notes| cited)?|reference list|bibliography|works cited|literature cited)(?=\\W*$)");

    private static final String NUMBER = "(?:(?:\\d{1,2}|[IVX]{1,4})\\.?\\s+)?";

    /** The cue ends at the end, at punctuation, or where a sentence starts: "Abstract syntax trees" is none. */
    private static final String END =
            "[*_]{0,2}(?:\\s*$|\\s*[:.—–]\\s*[*_]{0,2}|\\s*-+\\s|(?<=[A-Z])\\s+(?=[A-Z]?[a-z ])|\\s+(?=[A-Z][a-z]* [a-z]))";

    private final Pattern pattern;

    SectionCue(String words) {
        this.pattern = Pattern.compile("[#*_ ]{0,8}" + NUMBER + "(?i:" + words + ")" + END);
    }

    static @Nullable SectionCue of(String paragraph) {
        for (SectionCue cue : values()) {
            if (cue.pattern.matcher(paragraph).lookingAt()) {
                return cue;
            }
        }
        return null;
    }

    /** What follows the cue in a paragraph that starts with it. */
    String rest(String paragraph) {
        return pattern.matcher(paragraph).replaceFirst("").strip();
    }
}
