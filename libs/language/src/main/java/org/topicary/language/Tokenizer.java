package org.topicary.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.topicary.language.RecentWords.Word;
import org.topicary.language.Token.Gap;

/**
 * Splits text into words, and keeps their places.
 *
 * <p>{@code C++}, {@code C#} and {@code C} are three words. A possessive ending belongs to its word and is no part of
 * its form. Invisible characters, such as a soft hyphen, do not end a word. A script without spaces is left to the
 * {@link Segmenter}.
 */
final class Tokenizer {
    /** A stemmer would make DNS into dn. */
    private static final int LONGEST_UNSTEMMED_ACRONYM = 4;

    /** In a longer word, a long last vowel is written or left out at will: コンピューター and コンピュータ. */
    private static final int LONGEST_WITH_A_FIXED_VOWEL = 3;

    private static final boolean[] ASCII_LETTERS_AND_DIGITS = new boolean[128];

    static {
        for (int character = 0; character < 128; character++) {
            ASCII_LETTERS_AND_DIGITS[character] = Character.isLetterOrDigit(character);
        }
    }

    private final String text;
    private final Analyzer analyzer;
    private final Segments segments;
    private final boolean english;
    private final List<Token> tokens;
    private int at;

    /** What a run of letters in a script without spaces is split into. */
    private enum Segments {
        NONE,
        WORDS,
        CHARACTERS
    }

    private Tokenizer(String text, Analyzer analyzer, Segments segments) {
        this.text = text;
        this.analyzer = analyzer;
        this.segments = segments;
        this.english = analyzer instanceof EnglishAnalyzer;
        this.tokens = new ArrayList<>(text.length() / 6 + 1);
    }

    static List<Token> words(String text, Analyzer analyzer) {
        return new Tokenizer(text, analyzer, Segments.WORDS).all();
    }

    static List<Token> characters(String text, Analyzer analyzer) {
        return new Tokenizer(text, analyzer, Segments.CHARACTERS).all();
    }

    static List<Token> unsegmented(String text, Analyzer analyzer) {
        return new Tokenizer(text, analyzer, Segments.NONE).all();
    }

    private List<Token> all() {
        int previousEnd = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (Character.isLetterOrDigit(character)) {
                Gap gap = tokens.isEmpty() ? Gap.BREAK : gap(previousEnd, at);
                if (isSegmented(character)) {
                    readRun(gap);
                } else if (!english || !readRecentWord(gap)) {
                    readWord(gap);
                }
                previousEnd = at;
            } else {
                at += Character.charCount(character);
            }
        }
        return tokens;
    }

    /** The way of nearly all English words, in one pass over their letters. False for any other, which is left unread. */
    private boolean readRecentWord(Gap gap) {
        int end = at;
        long head = 0;
        long tail = 0;
        char next = text.charAt(end);
        for (; next < ASCII_LETTERS_AND_DIGITS.length && ASCII_LETTERS_AND_DIGITS[next]; next = charAt(++end)) {
            head = RecentWords.head(head, tail);
            tail = RecentWords.tail(tail, next);
        }
        boolean whole = next < 128 && next != '+' && next != '#' && end - at <= RecentWords.LONGEST;
        Word word = whole ? RecentWords.find(head, tail) : null;
        if (word == null) {
            return false;
        }
        tokens.add(new Token(word.form(), word.lemma(), at, end, word.acronym(), gap));
        at = end;
        skipPossessive();
        return true;
    }

    private void readWord(Gap gap) {
        int start = at;
        int end = at;
        int capitals = 0;
        boolean ascii = true;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (character >= 'a' && character <= 'z') {
                end = ++at;
                continue;
            } else if (Character.isLetterOrDigit(character) ? isSegmented(character) : !isMark(character)) {
                break;
            }
            ascii &= character < 128;
            capitals += Character.isUpperCase(character) ? 1 : 0;
            at += Character.charCount(character);
            end = character >= 128 && Character.getType(character) == Character.FORMAT ? end : at;
        }
        if (end == at) {
            end += languageSuffix(end - start);
            at = end;
        }
        boolean memorable = english && ascii && end - start <= RecentWords.LONGEST;
        Word word = analyse(text.substring(start, end), capitals, ascii, memorable);
        tokens.add(new Token(word.form(), word.lemma(), start, end, word.acronym(), gap));
        skipPossessive();
    }

    private Word analyse(String word, int capitals, boolean ascii, boolean memorable) {
        String form = ascii
                ? word.toLowerCase(Locale.ROOT)
                : segments == Segments.NONE ? Folding.withoutMarks(word) : Folding.form(word);
        boolean acronym = capitals > 1 || (capitals == 1 && hasOneLetter(form));
        // The plural of an acronym is known by its case alone: GPUs, but virus.
        boolean plural = capitals > 1 && word.endsWith("s") && Character.isUpperCase(word.charAt(word.length() - 2));
        String singular = plural ? form.substring(0, form.length() - 1) : form;
        String lemma;
        if (english) {
            lemma = Lemmas.of(singular);
        } else if (ascii && acronym && singular.length() <= LONGEST_UNSTEMMED_ACRONYM) {
            lemma = singular;
        } else {
            boolean plain = ascii && !analyzer.language().equals("tr");
            lemma = analyzer.lemma(plain ? singular : Folding.lowerCase(word, analyzer.language()));
        }
        return memorable ? RecentWords.remember(word, form, lemma, acronym) : new Word(0, 0, form, lemma, acronym);
    }

    private void readRun(Gap gap) {
        int start = at;
        int end = at;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            if (!isMark(character) && !(Character.isLetterOrDigit(character) && Segmenter.isUnspaced(character))) {
                break;
            }
            at += Character.charCount(character);
            end = Character.getType(character) == Character.FORMAT ? end : at;
        }
        String run = text.substring(start, end);
        BitSet wordStarts = Segmenter.wordStarts(run);
        for (int word = 0; word < run.length(); ) {
            int wordEnd = Segmenter.characterEnd(run, word);
            while (wordEnd < run.length() && !wordStarts.get(wordEnd)) {
                wordEnd = Segmenter.characterEnd(run, wordEnd);
            }
            addSegments(run.substring(word, wordEnd), start + word, word == 0 ? gap : Gap.SPACE);
            word = wordEnd;
        }
    }

    private void addSegments(String word, int offset, Gap gap) {
        int counted = word.length() > LONGEST_WITH_A_FIXED_VOWEL && "ーｰ".indexOf(word.charAt(word.length() - 1)) >= 0
                ? word.length() - 1
                : word.length();
        for (int start = 0; start < counted; ) {
            int end = segments == Segments.WORDS ? counted : Segmenter.characterEnd(word, start);
            String form = Folding.form(word.substring(start, end));
            int written = end == counted ? word.length() : end;
            tokens.add(new Token(form, form, offset + start, offset + written, false, start == 0 ? gap : Gap.NONE));
            start = end;
        }
    }

    private boolean isSegmented(int character) {
        return Segmenter.isUnspaced(character) && segments != Segments.NONE;
    }

    private static boolean hasOneLetter(String form) {
        int letters = 0;
        for (int i = 0; i < form.length() && letters < 2; i++) {
            letters += Character.isLetter(form.charAt(i)) ? 1 : 0;
        }
        return letters == 1;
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
        if (to == from || (to - from == 1 && (first == ' ' || (first == '・' && segments != Segments.NONE)))) {
            return charAt(from - 1) == '\u00AD' ? Gap.HYPHEN : Gap.SPACE;
        } else if (to - from == 1) {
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

    static boolean isMark(int character) {
        if (character < 128) {
            return false;
        }
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.FORMAT;
    }
}
