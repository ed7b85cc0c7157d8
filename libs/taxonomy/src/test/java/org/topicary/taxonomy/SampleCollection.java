package org.topicary.taxonomy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.language.embedding.Embedder;
import org.topicary.taxonomy.placement.Placer;
import org.topicary.taxonomy.placement.PlacerSource;
import org.topicary.taxonomy.placement.SchemeLabels;
import org.topicary.taxonomy.term.LanguageResources;
import org.topicary.taxonomy.term.LearningProgress;

/** Builds small collections, and learns from them. */
final class SampleCollection {
    private static final LanguageResources LEXICON = new LanguageResources(Embedder.builtIn());

    final List<Paper> papers = new ArrayList<>();
    SchemeRevision revision = SchemeRevision.NONE;
    List<List<String>> vocabulary = List.of();

    /** So many papers with these subjects. */
    SampleCollection add(int count, String... subjects) {
        return add(count, null, null, subjects);
    }

    /** Each is by another author of the venue's own circle. */
    SampleCollection add(int count, Integer year, String venue, String... subjects) {
        for (int i = 0; i < count; i++) {
            List<String> authors = venue == null ? List.of() : List.of(venue + " author " + papers.size() % 40);
            papers.add(new Paper(null, null, null, List.of(), null, List.of(subjects), year, venue, authors, null));
        }
        return this;
    }

    SampleCollection write(String text, String... subjects) {
        papers.add(new Paper(null, null, text, List.of(), null, List.of(subjects), null, null, List.of(), null));
        return this;
    }

    /** So many papers with this text and these keywords. */
    SampleCollection keyworded(int count, String text, String... keywords) {
        var paper = new Paper(null, null, text, List.of(keywords), null, List.of(), null, null, List.of(), null);
        papers.addAll(Collections.nCopies(count, paper));
        return this;
    }

    Taxonomy learn(LearningMethod method) {
        return learn(LearningOptions.of(method));
    }

    Taxonomy learn(LearningOptions options) {
        var learner = new Learner(options, revision, LEXICON, LearningProgress.UNHEARD);
        PlacerSource placers = (language, usage, checkpoint) ->
                Placer.fit(new SchemeLabels(revision.scheme(), language, LEXICON::vector), usage, checkpoint);
        return (revision.equals(SchemeRevision.NONE) ? learner : learner.placingWith(placers))
                .learn(papers::forEach, vocabulary, 1000);
    }

    static List<String> labels(Taxonomy taxonomy) {
        return taxonomy.terms().stream().map(LearnedTerm::label).toList();
    }

    /** Each as "term < target". */
    static List<String> links(Taxonomy taxonomy, LearnedRelationKind kind) {
        return taxonomy.terms().stream()
                .flatMap(term -> term.relations(kind).map(link -> term.label() + " < " + link.target()))
                .toList();
    }

    static List<String> parents(Taxonomy taxonomy) {
        return links(taxonomy, LearnedRelationKind.PARENT);
    }

    static LearnedTerm term(Taxonomy taxonomy, String label) {
        return taxonomy.terms().stream()
                .filter(term -> term.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
