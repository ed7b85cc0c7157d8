package org.topicary.language;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.topicary.language.Token.Gap;

/**
 * Splits text into words, and keeps their places.
 *
 * <p>{@code C++}, {@code C#} and {@code C} are three words. A possessive ending belongs to its word and is no part of
 * its form. Invisible characters, such as a soft hyphen, do not end a word.
 */
public final class Tokenizer {
    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Tokenizer(String text) {
        this.text = text;
    }

    public static List<Token> tokenize(String text) {
        return new Tokenizer(text).all();
    }

    private List<Token> all() {
        int previousEnd = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (Character.isLetterOrDigit(character)) {
                readWord(tokens.isEmpty() ? Gap.BREAK : gap(previousEnd, at));
                previousEnd = at;
            } else {
                at += Character.charCount(character);
            }
        }
        return tokens;
    }

    private void readWord(Gap gap) {
        int start = at;
        int end = at;
        int capitals = 0;
        boolean ascii = true;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (!Character.isLetterOrDigit(character) && !isMark(character)) {
                break;
            }
            ascii &= character < 128;
            capitals += Character.isUpperCase(character) ? 1 : 0;
            at += Character.charCount(character);
            end = Character.getType(character) == Character.FORMAT ? end : at;
        }
        if (end == at) {
            end += languageSuffix(end - start);
            at = end;
        }
        String word = text.substring(start, end);
        String form = ascii ? word.toLowerCase(Locale.ROOT) : plain(word);
        boolean acronym = capitals > 1
                || (capitals == 1 && form.chars().filter(Character::isLetter).count() == 1);
        // The plural of an acronym is known by its case alone: GPUs, but virus.
        boolean plural = capitals > 1 && word.endsWith("s") && Character.isUpperCase(word.charAt(word.length() - 2));
        String lemma = Lemmas.of(plural ? form.substring(0, form.length() - 1) : form);
        tokens.add(new Token(form, lemma, start, end, acronym, gap));
        skipPossessive();
    }

    private int languageSuffix(int wordLength) {
        if (text.startsWith("++", at)) {
            return 2;
        }
        return wordLength == 1 && charAt(at) == '#' && Character.isLetter(charAt(at - 1)) ? 1 : 0;
    }

    private void skipPossessive() {
        boolean apostrophe = charAt(at) == '\'' || charAt(at) == '’';
        if (apostrophe && Character.toLowerCase(charAt(at + 1)) == 's' && !Character.isLetterOrDigit(charAt(at + 2))) {
            at += 2;
        }
    }

    private Gap gap(int from, int to) {
        char first = text.charAt(from);
        if (to - from == 1) {
            boolean sentenceEnd = Character.isLowerCase(charAt(from - 1)) && Character.isUpperCase(charAt(to));
            if (isHyphen(first) || (first == '.' && !sentenceEnd)) {
                return Gap.HYPHEN;
            }
        }
        int lineEnds = 0;
        for (int i = isHyphen(first) ? from + 1 : from; i < to; i++) {
            char character = text.charAt(i);
            lineEnds += character == '\n' ? 1 : 0;
            if (lineEnds > 1 || !isSpacing(character)) {
                return Gap.BREAK;
            }
        }
        return isHyphen(first) || first == '\u00AD' || charAt(from - 1) == '\u00AD' ? Gap.HYPHEN : Gap.SPACE;
    }

    private char charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isHyphen(char character) {
        return character == '-' || (character >= '‐' && character <= '–');
    }

    private static boolean isSpacing(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || "/_&'’\"“”‘".indexOf(character) >= 0
                || isMark(character);
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.FORMAT;
    }

    private static String plain(String word) {
        String decomposed = Normalizer.normalize(word, Normalizer.Form.NFKD);
        return MARKS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
