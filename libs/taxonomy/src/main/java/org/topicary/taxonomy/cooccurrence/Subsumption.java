package org.topicary.taxonomy.cooccurrence;

import java.util.List;
import java.util.Map;
import org.topicary.taxonomy.term.Cooccurrence;
import org.topicary.taxonomy.term.CooccurrenceEvidence;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermSimilarity;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * Subsumption as Kang et al. (2021, section 4) apply it. A term subsumes another if it is given to at least the share
 * alpha of the other's papers, and not the other way round. Of several, the one that scores best with its own ancestors
 * is the parent. Alpha is the tenth that gives the best harmonic mean of similarity along the links and of depth.
 */
public record Subsumption(TermGraph structure, double alpha) {
    private static final int TENTHS = 10;

    public static Subsumption of(
            TermVocabulary vocabulary, EditorDecisions rulings, TermSimilarity similarity, LearningProgress progress) {
        Cooccurrence papers = Cooccurrence.inPapers(vocabulary);
        var best = new Subsumption(new TermGraph(vocabulary, rulings), 1.0 / TENTHS);
        double highest = -1;
        for (int tenths = 1; tenths < TENTHS; tenths++) {
            int done = tenths - 1;
            double alpha = (double) tenths / TENTHS;
            var structure = new TermGraph(vocabulary, rulings);
            // A subsumer is the more used of the two, and so has been placed before.
            vocabulary.numbers().forEach(term -> {
                progress.report("trying values of alpha", done, TENTHS - 1L);
                place(term, alpha, papers, structure);
            });
            double quality = quality(structure, similarity);
            if (quality > highest) {
                highest = quality;
                best = new Subsumption(structure, alpha);
            }
        }
        return best;
    }

    private static void place(int term, double alpha, Cooccurrence papers, TermGraph structure) {
        if (structure.hasParent(term)) {
            return;
        }
        SparseVector shared = papers.row(term);
        int own = papers.count(term);
        shared.terms()
                .filter(other -> shared.get(other) / own >= alpha && shared.get(other) / papers.count(other) < alpha)
                .filter(other -> structure.allowsParent(term, other))
                .mapToObj(other -> Map.entry(other, score(other, shared, structure)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .ifPresent(parent -> structure.add(TermGraph.Link.toParent(
                        term,
                        parent,
                        shared.get(parent) / own,
                        List.of(CooccurrenceEvidence.of(structure.vocabulary(), term, parent)))));
    }

    /** Equation 5, but for a factor that all candidates share. An ancestor counts by the inverse of its distance. */
    private static double score(int candidate, SparseVector shared, TermGraph structure) {
        double score = 0;
        int distance = 1;
        for (int above = candidate;
                above >= 0;
                above = structure.parents(above).findFirst().orElse(-1)) {
            score += shared.get(above) / distance++;
        }
        return score;
    }

    /** Equations 6 to 8. */
    private static double quality(TermGraph structure, TermSimilarity similarity) {
        TermVocabulary terms = structure.vocabulary();
        double likeness = terms.numbers()
                .boxed()
                .flatMapToDouble(term -> structure
                        .parents(term)
                        .mapToDouble(parent -> similarity.of(terms.label(term), terms.label(parent))))
                .average()
                .orElse(0);
        double depth = terms.numbers()
                .map(term -> structure.ancestors(term).cardinality() - 1)
                .average()
                .orElse(0);
        return likeness == 0 ? 0 : 2 * likeness * depth / (likeness + depth);
    }
}
