package org.topicary.taxonomy;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Spelling;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermClusters;
import org.topicary.taxonomy.term.TermVocabulary;

/** Chooses the terms that a run works on, and says what it has left out. */
public record TermSelection(SchemeRevision revision, Consumer<String> notes, Consumer<DroppedTerm> dropped) {

    /**
     * Subjects are taken as they are. Keywords are free text: their variants are merged, and unless the caller says
     * otherwise one needs as many papers as the number of papers has digits.
     */
    public TermVocabulary ofPapers(
            SubjectIndex indexing, TermSource source, @Nullable Integer minPapers, int maxTerms) {
        TermVocabulary terms = indexing.vocabulary(source);
        if (terms.size() == 0) {
            throw ProblemCode.INVALID_INPUT.because(
                    "No paper of the collection has " + (source == TermSource.KEYWORDS ? "keywords" : "subjects")
                            + ". Learn from its other terms, or give a vocabulary to look for in the text.");
        }
        EditorDecisions rulings = revision.rulings(terms);
        terms = rulings.applyTo(terms);
        if (source == TermSource.KEYWORDS) {
            terms = new TermClusters(terms, rulings).mergeVariants().result();
        }
        int usual =
                source == TermSource.KEYWORDS ? String.valueOf(indexing.size()).length() : 1;
        return used(
                terms,
                requireNonNullElse(minPapers, Math.min(usual, terms.term(0).papers())),
                maxTerms);
    }

    /** The terms of a controlled vocabulary, with the papers that were given any of their names. */
    TermVocabulary controlled(List<List<String>> names, TermVocabulary given) {
        var taken = new HashSet<String>();
        List<List<String>> distinct = names.stream()
                .filter(term -> taken.add(Spelling.looseKey(term.get(0))))
                .toList();
        Function<String, Term> named = name -> Term.of(
                name,
                given.find(name).stream()
                        .mapToObj(term -> given.term(term).given())
                        .findFirst()
                        .orElseGet(RoaringBitmap::new));
        var terms = new ArrayList<Term>();
        for (List<String> term : distinct) {
            terms.add(term.stream()
                    .skip(1)
                    .filter(synonym -> taken.add(Spelling.looseKey(synonym)))
                    .map(named)
                    .reduce(
                            named.apply(term.get(0)),
                            (all, synonym) -> all.absorbing(synonym, 1, "The vocabulary says so.")));
        }
        long outside = given.terms().stream()
                .filter(term -> !taken.contains(Spelling.looseKey(term.label())))
                .count();
        if (outside > 0) {
            notes.accept(String.format(
                    Locale.ROOT, "Terms of papers that are not in the vocabulary, and were left out: %,d.", outside));
        }
        var vocabulary = new TermVocabulary(terms);
        return revision.rulings(vocabulary).applyTo(vocabulary);
    }

    /** Those that enough papers were given or mention. */
    TermVocabulary used(TermVocabulary terms, int minPapers, int maxTerms) {
        Predicate<Term> banned = revision.banned();
        ToIntFunction<Term> uses = term -> RoaringBitmap.orCardinality(term.given(), term.mentioned());
        List<Term> enough = terms.terms().stream()
                .filter(term -> uses.applyAsInt(term) >= minPapers)
                .sorted(comparingInt(uses).reversed())
                .toList();
        enough.stream()
                .filter(banned)
                .forEach(term ->
                        dropped.accept(term.dropped("Editors have taken it out of the scheme, or kept it out.")));
        List<Term> kept = enough.stream().filter(banned.negate()).toList();
        if (kept.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because("No term is used by "
                    + (minPapers == 1 ? "any paper" : minPapers + " papers") + ", so there is nothing to learn from.");
        }
        if (enough.size() < terms.size()) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "Terms that %s, and were left out: %,d.",
                    minPapers == 1 ? "no paper uses" : "fewer than " + minPapers + " papers use",
                    terms.size() - enough.size()));
        }
        if (kept.size() > maxTerms) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "A run takes at most %,d terms, so the %,d least used were left out.",
                    maxTerms,
                    kept.size() - maxTerms));
        }
        return new TermVocabulary(kept.stream().limit(maxTerms).toList());
    }
}
