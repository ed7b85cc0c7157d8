package org.topicary.taxonomy.cooccurrence;

import java.util.List;
import org.topicary.taxonomy.term.Cooccurrence;
import org.topicary.taxonomy.term.CooccurrenceEvidence;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * Relative weighted coverage (Shen et al., 2018), which built the hierarchy of Microsoft Academic and OpenAlex. A term
 * is under each other whose shared papers are a much larger part of its own than of the other's. The weights of the
 * original are a tagger's scores; a term that a paper was given weighs 1.
 */
public final class WeightedCoverage {
    /** The authors found 0.2 to 0.5 to work. */
    private static final double MARGIN = 0.35;

    private WeightedCoverage() {}

    public static TermGraph of(TermVocabulary vocabulary, EditorDecisions rulings, LearningProgress progress) {
        var structure = new TermGraph(vocabulary, rulings);
        Cooccurrence papers = Cooccurrence.inPapers(vocabulary);
        vocabulary.numbers().forEach(term -> {
            progress.report("comparing coverage", term, (long) vocabulary.size());
            SparseVector shared = papers.row(term);
            SparseVector coverage = shared.map(
                    other -> shared.get(other) / papers.count(term) - shared.get(other) / papers.count(other));
            coverage.terms()
                    .filter(other -> coverage.get(other) > MARGIN)
                    .forEach(parent -> structure.add(TermGraph.Link.toParent(
                            term,
                            parent,
                            coverage.get(parent),
                            List.of(CooccurrenceEvidence.of(vocabulary, term, parent)))));
        });
        return structure;
    }
}
