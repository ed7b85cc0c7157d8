package org.topicary.analytics.corpus;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.contracts.classification.Paper;
import org.topicary.language.StopWords;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;

/**
 * Extracts candidate keyphrases from papers: their keywords, and the runs of words in their titles between stop words
 * and punctuation. A single word is too often no topic, so only phrases count.
 */
final class PhraseCounts {
    private static final int MAX_WORDS = 4;
    private static final int MIN_PAPERS = 5;
    private static final int MIN_FIRST_AUTHORS = 3;

    /** Keywords outweigh titles, whose runs are often mere turns of phrase. */
    private static final int TITLES_PER_KEYWORD = 5;

    private static final Pattern SEPARATORS = Pattern.compile("[;,|·•\\n]");

    private final Map<String, Uses> byLemmas = new HashMap<>();

    private static final class Uses {
        final String text;
        int[] papers = new int[1];
        int count;
        int asKeyword;

        Uses(String text) {
            this.text = text;
        }

        int weight() {
            return asKeyword * TITLES_PER_KEYWORD + count - asKeyword;
        }
    }

    void add(int position, Paper paper) {
        paper.keywords().stream()
                .flatMap(SEPARATORS::splitAsStream)
                .forEach(keyword -> count(position, Tokenizer.tokenize(keyword), true));
        List<Token> title = Tokenizer.tokenize(requireNonNullElse(paper.title(), ""));
        int start = 0;
        for (int i = 0; i <= title.size(); i++) {
            boolean stopWord =
                    i == title.size() || StopWords.contains(title.get(i).form());
            if (stopWord || title.get(i).gap() == Token.Gap.BREAK) {
                count(position, title.subList(start, i), false);
                start = stopWord ? i + 1 : i;
            }
        }
    }

    /** The most frequent first. */
    List<CandidatePhrase> missingFrom(Corpus corpus) {
        Set<String> known = corpus.scheme.topics().stream()
                .flatMap(topic -> topic.labels().stream())
                .flatMap(label -> Stream.of(label, StringUtils.substringBefore(label, " ("))
                        .distinct())
                .map(label -> key(Tokenizer.tokenize(label)))
                .collect(Collectors.toSet());
        // Where authors give keywords, what is never one is a formula, as "Session details" is.
        boolean hasKeywords = byLemmas.values().stream().anyMatch(uses -> uses.asKeyword >= MIN_PAPERS);
        return byLemmas.entrySet().stream()
                .filter(phrase -> phrase.getValue().count >= MIN_PAPERS && !known.contains(phrase.getKey()))
                .map(Map.Entry::getValue)
                .filter(uses -> (uses.asKeyword > 0 || !hasKeywords) && isWidespread(uses, corpus))
                .sorted(comparingInt(Uses::weight).reversed().thenComparing(uses -> uses.text))
                .map(uses -> new CandidatePhrase(uses.text, Arrays.copyOf(uses.papers, uses.count)))
                .toList();
    }

    private void count(int paper, List<Token> words, boolean keyword) {
        if (words.size() < 2 || words.size() > MAX_WORDS) {
            return;
        }
        Uses uses = byLemmas.computeIfAbsent(
                key(words),
                first -> new Uses(words.stream()
                        .map(word -> (word.gap() == Token.Gap.HYPHEN ? "-" : " ") + word.form())
                        .collect(joining())
                        .substring(1)));
        if (uses.count == 0 || uses.papers[uses.count - 1] != paper) {
            if (uses.count == uses.papers.length) {
                uses.papers = Arrays.copyOf(uses.papers, 2 * uses.count);
            }
            uses.papers[uses.count++] = paper;
            uses.asKeyword += keyword ? 1 : 0;
        }
    }

    /** Without gaps, so that "e-mail filter" meets "email filters". */
    private static String key(List<Token> words) {
        return words.stream().map(Token::lemma).collect(joining());
    }

    /** One group's pet phrase is not a topic yet. */
    private static boolean isWidespread(Uses uses, Corpus corpus) {
        return Arrays.stream(uses.papers, 0, uses.count)
                        .map(paper -> corpus.items.get(paper).authors.length == 0
                                ? -1 - paper
                                : corpus.items.get(paper).authors[0])
                        .distinct()
                        .count()
                >= MIN_FIRST_AUTHORS;
    }
}
