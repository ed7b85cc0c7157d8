package org.topicary.ontology.search;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.en.EnglishMinimalStemmer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** A label or a search as words in lower case and without accents. C, C++ and C# are three different words. */
record SearchWords(List<String> plain) {
    /** Scripts without spaces have a word for each character. */
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++(?:[+#]++(?![\\p{L}\\p{N}]))?");

    /** Lucene limits the length of a term, and of a prefix far more. */
    private static final int MAX_LENGTH = 250;

    private static final int MOST_LETTERS_FOR_ONE = 4;

    static SearchWords of(String text) {
        return new SearchWords(
                WORD.matcher(folded(text)).results().map(MatchResult::group).toList());
    }

    /** The whole text, punctuation included. */
    static String folded(String text) {
        char[] letters =
                Normalizer.normalize(cut(text.strip()), Normalizer.Form.NFKC).toCharArray();
        char[] ascii = new char[letters.length * MOST_LETTERS_FOR_ONE];
        int length = ASCIIFoldingFilter.foldToASCII(letters, 0, ascii, 0, letters.length);
        return cut(new String(ascii, 0, length).toLowerCase(Locale.ROOT));
    }

    List<String> singular() {
        var stemmer = new EnglishMinimalStemmer();
        return plain.stream()
                .map(word -> {
                    char[] letters = word.toCharArray();
                    return new String(letters, 0, stemmer.stem(letters, letters.length));
                })
                .toList();
    }

    String phrase() {
        return String.join(" ", plain);
    }

    String singularPhrase() {
        return String.join(" ", singular());
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), MAX_LENGTH));
    }
}
