package org.topicary.taxonomy.term;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.language.Stems;
import org.topicary.language.Token;

/**
 * Merges the keywords that are two names of one thing. The names alone only suggest a pair, since "user experience" has
 * the stems of "user experiments" and "IR" the initials of many phrases. So each pair needs a second witness.
 */
public final class KeywordSynonyms {
    /** The least cosine of two phrases with the same stems. */
    private static final double PHRASES = 0.85;
    /** A single word has no other to settle its sense, as "text" and "texting" show. */
    private static final double WORDS = 0.9;
    /** The least share of an abbreviation's papers that have the phrase too, and their least number. */
    private static final double SPELLED_OUT = 0.5;

    private static final int SPELLED_OUT_PAPERS = 2;
    private static final int EXAMPLES = 3;

    private final TermVocabulary keywords;
    private final TermClusters clusters;
    private final List<String> merges = new ArrayList<>();

    private KeywordSynonyms(TermVocabulary keywords) {
        this.keywords = keywords;
        this.clusters = new TermClusters(keywords, EditorDecisions.NONE);
    }

    /** The keywords, whose mentions have been read, with each synonym joined to its more used name. A note tells of them. */
    public static TermVocabulary merged(TermVocabulary keywords, LanguageResources lexicon, Consumer<String> notes) {
        var synonyms = new KeywordSynonyms(keywords);
        if (lexicon.modelReads(keywords.analyzer().language())) {
            synonyms.mergeDerivations(lexicon);
        }
        synonyms.mergeAbbreviations();
        if (!synonyms.merges.isEmpty()) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "Keywords that were merged with a synonym: %,d, %s%s.",
                    synonyms.merges.size(),
                    synonyms.merges.size() > EXAMPLES ? "such as " : "namely ",
                    synonyms.merges.stream().limit(EXAMPLES).collect(joining(", "))));
        }
        return synonyms.clusters.result();
    }

    /** Each is compared with the names that have been kept, so that no chain of near ones joins two that are far apart. */
    private void mergeDerivations(LanguageResources lexicon) {
        var keptByStems = new HashMap<List<String>, List<Integer>>();
        keywords.numbers().forEach(keyword -> {
            String label = keywords.label(keyword);
            List<String> stems = Stems.of(label, keywords.analyzer());
            List<Integer> kept = keptByStems.computeIfAbsent(stems, first -> new ArrayList<>());
            for (int other : kept) {
                double cosine = lexicon.vector(label).cosine(lexicon.vector(keywords.label(other)));
                if (cosine >= (stems.size() > 1 ? PHRASES : WORDS)) {
                    merge(
                            keyword,
                            other,
                            cosine,
                            String.format(
                                    Locale.ROOT,
                                    "Their words have the same stems, and their embeddings a cosine of %.2f.",
                                    cosine));
                    return;
                }
            }
            kept.add(keyword);
        });
    }

    private void mergeAbbreviations() {
        var byInitials = new HashMap<String, List<Integer>>();
        keywords.numbers()
                .forEach(phrase -> initials(keywords.label(phrase))
                        .forEach(initials -> byInitials
                                .computeIfAbsent(initials, first -> new ArrayList<>())
                                .add(phrase)));
        keywords.numbers()
                .forEach(abbreviation ->
                        byInitials
                                .getOrDefault(keywords.label(abbreviation).toLowerCase(Locale.ROOT), List.of())
                                .stream()
                                .max(comparingInt(phrase -> sharedPapers(abbreviation, phrase)))
                                .ifPresent(phrase -> mergeIfSpelledOut(abbreviation, phrase)));
    }

    private void mergeIfSpelledOut(int abbreviation, int phrase) {
        int shared = sharedPapers(abbreviation, phrase);
        int papers = papers(abbreviation).getCardinality();
        if (shared >= SPELLED_OUT_PAPERS && shared >= SPELLED_OUT * papers) {
            merge(
                    abbreviation,
                    phrase,
                    (double) shared / papers,
                    String.format(
                            Locale.ROOT,
                            "One is the other's initials, and %,d of the %,d papers that have '%s' spell it out so.",
                            shared,
                            papers,
                            keywords.label(abbreviation)));
        }
    }

    /** With and without those of words such as "of", as in IoT and in ICT. A single word has none. */
    private Stream<String> initials(String label) {
        List<String> words =
                keywords.analyzer().tokenize(label).stream().map(Token::form).toList();
        List<String> contentWords = words.stream()
                .filter(word -> !keywords.analyzer().isStopWord(word))
                .toList();
        return Stream.of(words, contentWords)
                .filter(some -> some.size() > 1)
                .map(some ->
                        some.stream().map(word -> StringUtils.left(word, 1)).collect(joining()))
                .distinct();
    }

    private int sharedPapers(int one, int other) {
        return RoaringBitmap.andCardinality(papers(one), papers(other));
    }

    private RoaringBitmap papers(int keyword) {
        return keywords.term(keyword).completed().given();
    }

    private void merge(int one, int other, double confidence, String evidence) {
        clusters.merge(one, other, confidence, evidence);
        merges.add(
                "'" + keywords.label(Math.max(one, other)) + "' with '" + keywords.label(Math.min(one, other)) + "'");
    }
}
