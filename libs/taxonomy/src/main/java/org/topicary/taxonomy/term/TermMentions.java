package org.topicary.taxonomy.term;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.tagging.mention.Mention;

/**
 * What the papers' texts say of a vocabulary: where its terms are mentioned, and which pairs stand in a Hearst pattern.
 */
public record TermMentions(TermVocabulary vocabulary, List<Statement> statements) {
    /** That one term is a kind of another, in so many papers, of which one is quoted. */
    public record Statement(String kind, String genus, int papers, String quotation) {}

    /** For the same terms after some have been merged or left out. */
    public TermMentions with(TermVocabulary changed) {
        return new TermMentions(changed, statements);
    }

    public static TermMentions of(
            TermVocabulary vocabulary, PaperSource papers, long total, LearningProgress progress) {
        TermFinder finder = TermFinder.of(vocabulary);
        List<RoaringBitmap> mentioned =
                Stream.generate(RoaringBitmap::new).limit(vocabulary.size()).toList();
        var statements = new LinkedHashMap<List<Integer>, Statement>();
        var next = new AtomicInteger();
        papers.forEach(paper -> {
            int number = next.getAndIncrement();
            progress.report("reading texts", number, total);
            List<Mention> mentions = finder.find(paper);
            mentions.forEach(mention -> mentioned.get(mention.topic()).add(number));
            var seen = new HashSet<List<Integer>>();
            for (HearstPatterns.Match match : HearstPatterns.among(mentions)) {
                List<Integer> pair = List.of(match.kind(), match.genus());
                if (seen.add(pair)) {
                    statements.merge(
                            pair,
                            new Statement(
                                    vocabulary.label(match.kind()), vocabulary.label(match.genus()), 1, match.text()),
                            (first, again) ->
                                    new Statement(first.kind, first.genus, first.papers + 1, first.quotation));
                }
            }
        });
        List<Term> read = vocabulary
                .numbers()
                .mapToObj(number -> {
                    Term term = vocabulary.term(number);
                    return new Term(term.label(), term.synonyms(), term.given(), mentioned.get(number));
                })
                .toList();
        return new TermMentions(new TermVocabulary(read), List.copyOf(statements.values()));
    }
}
