package org.topicary.taxonomy.term;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.contracts.Texts;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.learning.TermSource;
import org.topicary.formats.paper.Keywords;
import org.topicary.scheme.Spelling;

/**
 * An inverted index from subject terms and keywords to papers, with each paper's authors, venue and year. It is read in
 * one pass.
 */
public final class SubjectIndex {
    public static final int NO_YEAR = 0;

    private final Map<TermSource, Uses> uses = Map.of(TermSource.SUBJECTS, new Uses(), TermSource.KEYWORDS, new Uses());
    private final Map<String, Integer> names = new HashMap<>();
    private final List<Origin> origins = new ArrayList<>();

    /** Authors and venues are numbered in one series. */
    @SuppressWarnings("ArrayRecordComponent") // There is one for each paper, and none is compared.
    public record Origin(int year, int[] authors, int[] venues) {}

    public SubjectIndex(PaperSource papers, LearningProgress progress) {
        papers.forEach(paper -> {
            progress.report("reading terms", size(), null);
            uses.forEach((source, ofSource) -> ofSource.add(size(), terms(paper, source)));
            origins.add(new Origin(
                    requireNonNullElse(paper.year(), NO_YEAR),
                    number("author ", paper.authors().stream()),
                    number("venue ", Stream.ofNullable(paper.venue()))));
        });
    }

    /** A paper's terms, tidied. Keywords that came as one string are split. */
    public static List<String> terms(Paper paper, TermSource source) {
        List<String> given = source == TermSource.SUBJECTS ? paper.subjects() : paper.keywords();
        boolean oneString = source == TermSource.KEYWORDS && given.size() == 1;
        return (oneString ? Keywords.split(given.get(0)) : given)
                .stream()
                        .map(Spelling::tidy)
                        .filter(term -> term.length() <= Texts.MAX_LABEL
                                && term.codePoints().anyMatch(Character::isLetterOrDigit))
                        .toList();
    }

    public int size() {
        return origins.size();
    }

    public Origin origin(int paper) {
        return origins.get(paper);
    }

    /** Subjects, unless over twice as many papers have keywords. */
    public TermSource likelySource() {
        return 2L * uses(TermSource.SUBJECTS).papers >= uses(TermSource.KEYWORDS).papers
                ? TermSource.SUBJECTS
                : TermSource.KEYWORDS;
    }

    /** Spellings that differ only in letter case are one term, written as most papers write it. */
    public TermVocabulary vocabulary(TermSource source) {
        return new TermVocabulary(
                uses(source).byKey.values().stream().map(Use::term).toList());
    }

    private Uses uses(TermSource source) {
        return requireNonNull(uses.get(source));
    }

    private int[] number(String kind, Stream<String> texts) {
        return texts.filter(text -> !text.isBlank())
                .mapToInt(text -> names.computeIfAbsent(kind + Spelling.key(text), first -> names.size()))
                .distinct()
                .toArray();
    }

    private static final class Uses {
        final Map<String, Use> byKey = new HashMap<>();
        int papers;

        void add(int paper, List<String> terms) {
            papers += terms.isEmpty() ? 0 : 1;
            for (String term : terms) {
                Use use = byKey.computeIfAbsent(
                        Spelling.looseKey(term), first -> new Use(new TreeMap<>(), new RoaringBitmap()));
                use.spellings.merge(term, 1, Integer::sum);
                use.papers.add(paper);
            }
        }
    }

    private record Use(SortedMap<String, Integer> spellings, RoaringBitmap papers) {
        Term term() {
            return Term.of(
                    Collections.max(spellings.entrySet(), Map.Entry.comparingByValue())
                            .getKey(),
                    papers);
        }
    }
}
