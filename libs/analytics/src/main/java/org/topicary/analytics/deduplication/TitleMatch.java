package org.topicary.analytics.deduplication;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.topicary.language.StopWords;

/** How far two titles agree, from the closest to the furthest. */
enum TitleMatch {
    /** Apart from letter case, accents, spacing and punctuation. */
    EQUAL,
    /** The same words, with typing errors or other stop words. */
    RESPELLED,
    /** One has gained a subtitle, or a word in five is another. */
    AMENDED,
    /** Most words are shared, as they also are between two papers on one subject. */
    REWORDED,
    DIFFERENT;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*");
    private static final Pattern NUMBER = Pattern.compile("\\p{N}+|[ivx]{1,4}");
    private static final LevenshteinDistance TWO_SLIPS = new LevenshteinDistance(2);

    /** Bounds the cost of comparing a text that was mistaken for a title. */
    private static final int MAX_WORDS = 40;

    private static final int LETTERS_FOR_ONE_SLIP = 4;
    private static final int LETTERS_FOR_TWO_SLIPS = 7;

    /** Dice coefficients of the words. */
    private static final double AMENDED_FROM = 0.8;

    private static final double REWORDED_FROM = 0.6;

    /** "a" is kept, since it may number a part. */
    static List<String> words(String title) {
        return allWords(title)
                .filter(word -> word.length() == 1 || !StopWords.contains(word))
                .limit(MAX_WORDS)
                .toList();
    }

    static TitleMatch of(String title, String otherTitle) {
        List<String> one = words(title);
        List<String> other = words(otherTitle);
        List<String> shorter = one.size() <= other.size() ? one : other;
        List<String> longer = one.size() <= other.size() ? other : one;
        if (allWords(title).collect(joining()).equals(allWords(otherTitle).collect(joining()))) {
            return EQUAL;
        } else if (shorter.isEmpty() || numberedDifferently(one, other)) {
            return DIFFERENT;
        } else if (IntStream.range(0, shorter.size()).allMatch(i -> alike(shorter.get(i), longer.get(i)))) {
            return shorter.size() == longer.size() ? RESPELLED : AMENDED;
        }
        long shared = shorter.stream()
                .filter(word -> longer.stream().anyMatch(candidate -> alike(word, candidate)))
                .count();
        double dice = 2.0 * shared / (one.size() + other.size());
        return dice >= AMENDED_FROM ? AMENDED : dice >= REWORDED_FROM ? REWORDED : DIFFERENT;
    }

    private static Stream<String> allWords(String title) {
        return WORD.matcher(StringUtils.stripAccents(title).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group);
    }

    /** As "Part I" and "Part II" are. */
    private static boolean numberedDifferently(List<String> one, List<String> other) {
        Set<String> these = one.stream().filter(NUMBER.asMatchPredicate()).collect(toSet());
        Set<String> those = other.stream().filter(NUMBER.asMatchPredicate()).collect(toSet());
        return !these.containsAll(those) && !those.containsAll(these);
    }

    /** A word with a digit, such as "BRCA1", is a name, in which one character makes another name. */
    private static boolean alike(String word, String other) {
        int letters = Math.max(word.length(), other.length());
        if (word.equals(other)) {
            return true;
        } else if (letters < LETTERS_FOR_ONE_SLIP || !StringUtils.isAlpha(word + other)) {
            return false;
        }
        int slips = TWO_SLIPS.apply(word, other);
        return slips == 1 || (slips == 2 && (letters >= LETTERS_FOR_TWO_SLIPS || sameLetters(word, other)));
    }

    private static boolean sameLetters(String word, String other) {
        return Arrays.equals(
                word.chars().sorted().toArray(), other.chars().sorted().toArray());
    }
}
