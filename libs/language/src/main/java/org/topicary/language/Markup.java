package org.topicary.language;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Hides what is in an abstract without being part of it: HTML, LaTeX, addresses and copyright lines.
 *
 * <p>The result is exactly as long as the text, so offsets into one are offsets into the other. Markup inside a phrase
 * becomes an invisible character, and anything else becomes punctuation, which no phrase runs across.
 */
public final class Markup {
    private static final char INVISIBLE = '\u2060';
    private static final char BREAK = '|';

    private static final Pattern TAG = Pattern.compile(
            "</?(?:[a-z]+:)?([a-z][\\w-]{0,30})(?:\\s[^<>=]{1,40}=[^<>]{0,500})?\\s?/?>", Pattern.CASE_INSENSITIVE);
    private static final Set<String> INLINE_TAGS = Set.of(
            "a",
            "b",
            "bold",
            "code",
            "em",
            "font",
            "i",
            "inf",
            "italic",
            "monospace",
            "sc",
            "scp",
            "span",
            "strong",
            "sub",
            "sup",
            "tt",
            "u");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,8};");
    private static final Pattern LATEX_REFERENCE =
            Pattern.compile("\\\\(?:cite\\w*|\\w*ref|label|url|begin|end)\\*?(?:\\[[^]]{0,100}])?\\{[^}]{0,500}}");
    private static final Pattern LATEX_STYLE = Pattern.compile(
            "\\\\(?:text\\w\\w\\b|emph|math\\w+|mbox|underline|(?:it|bf|em|sc|tt|rm)\\b ?|[\"'`^~=.-]|[cvuHr](?=\\{))|[{}$]");
    private static final Pattern LATEX_ESCAPE = Pattern.compile("\\\\[#&%_]");
    private static final Pattern LATEX_COMMAND = Pattern.compile("\\\\[a-zA-Z]+");
    private static final Pattern ADDRESS = Pattern.compile("(?:https?://|www\\.)\\S+");

    /** From the sign to the end of its sentence. A dot after a short word, as in "B.V." or "Ltd.", ends nothing. */
    private static final Pattern COPYRIGHT = Pattern.compile(
            "(?:(?:Copyright|COPYRIGHT):? ?(?:©|\\([cC]\\)|(?=[12]\\d{3}))|©|\\([cC]\\) ?(?=[12]\\d{3})|Published by (?=\\p{Lu}))"
                    + "[^\\n]{0,200}?(?:(?:\\p{L}{4}|\\p{Lu}{3}|\\d{4}|\\)|Ltd|Inc|B\\.V)\\.|$|(?=\\n))");

    private Markup() {}

    public static String hide(String text) {
        String result = text;
        if (text.indexOf('<') >= 0) {
            result = mask(
                    result,
                    TAG,
                    tag -> fill(tag, INLINE_TAGS.contains(tag.group(1).toLowerCase(Locale.ROOT)) ? INVISIBLE : BREAK));
        }
        if (text.indexOf('&') >= 0) {
            result = mask(result, ENTITY, entity -> decoded(entity, text));
        }
        if (text.indexOf('\\') >= 0 || text.indexOf('$') >= 0 || text.indexOf('{') >= 0) {
            result = mask(result, LATEX_REFERENCE, reference -> fill(reference, BREAK));
            result = mask(result, LATEX_ESCAPE, escape -> escape.group().substring(1) + INVISIBLE);
            result = mask(result, LATEX_STYLE, style -> fill(style, INVISIBLE));
            result = mask(result, LATEX_COMMAND, command -> fill(command, BREAK));
        }
        if (text.contains("://") || text.contains("www.")) {
            result = mask(result, ADDRESS, address -> fill(address, BREAK));
        }
        // These tests are far cheaper than the pattern, and few texts pass them.
        if (result.indexOf('©') >= 0
                || Stream.of("Copyright", "COPYRIGHT", "(c)", "(C)", "Published by")
                        .anyMatch(text::contains)) {
            result = mask(result, COPYRIGHT, notice -> fill(notice, BREAK));
        }
        return result.replace('~', ' ');
    }

    /** What is left of the result of {@link #hide} when offsets no longer matter. */
    public static String compact(String hidden) {
        return hidden.replace(String.valueOf(INVISIBLE), "").replace(BREAK, ' ');
    }

    private static String mask(String text, Pattern pattern, Function<MatchResult, String> sameLength) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(sameLength.apply(match)));
    }

    private static String fill(MatchResult match, char filler) {
        return String.valueOf(filler).repeat(match.end() - match.start());
    }

    /** The character goes to the outer side of its word, so that the word's offsets take in the whole entity. */
    private static String decoded(MatchResult entity, String text) {
        String character;
        try {
            character = StringEscapeUtils.unescapeHtml4(entity.group());
        } catch (IllegalArgumentException noCodePoint) {
            return fill(entity, BREAK);
        }
        String padding = fill(entity, INVISIBLE).substring(character.length());
        return entity.start() > 0 && Character.isLetter(text.charAt(entity.start() - 1))
                ? padding + character
                : character + padding;
    }
}
