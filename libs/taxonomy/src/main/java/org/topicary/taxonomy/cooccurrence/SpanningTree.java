package org.topicary.taxonomy.cooccurrence;

import static java.util.Comparator.comparingDouble;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.taxonomy.term.Cooccurrence;
import org.topicary.taxonomy.term.CooccurrenceEvidence;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * TaxoFinder as Kang et al. (2021, section 5.3) run it: the maximum spanning tree of normalised pointwise mutual
 * information, grown from the most used term. Terms that it cannot reach grow trees of their own.
 */
public final class SpanningTree {
    private final TermGraph structure;
    private final Cooccurrence papers;
    private final double uses;
    private final double pairs;
    private final BitSet placed = new BitSet();
    private final double[] strongest;
    private final PriorityQueue<Edge> frontier =
            new PriorityQueue<>(comparingDouble((Edge edge) -> -edge.npmi).thenComparingInt(Edge::outside));

    private record Edge(int inside, int outside, double npmi) {}

    private SpanningTree(TermGraph structure) {
        this.structure = structure;
        this.papers = Cooccurrence.inPapers(structure.vocabulary());
        this.uses = papers.termCounts().asDoubleStream().sum();
        this.pairs = papers.termCounts()
                .mapToDouble(terms -> terms * (terms - 1.0) / 2)
                .sum();
        this.strongest = new double[structure.vocabulary().size()];
    }

    public static TermGraph of(TermVocabulary vocabulary, EditorDecisions rulings, LearningProgress progress) {
        var tree = new SpanningTree(new TermGraph(vocabulary, rulings));
        vocabulary.numbers().filter(root -> !tree.placed.get(root)).forEachOrdered(root -> tree.grow(root, progress));
        return tree.structure;
    }

    /** Prim's algorithm. */
    private void grow(int root, LearningProgress progress) {
        reachOutFrom(root);
        while (!frontier.isEmpty()) {
            Edge edge = frontier.remove();
            if (!placed.get(edge.outside)) {
                progress.report("growing the tree", placed.cardinality(), (long) strongest.length);
                if (!structure.hasParent(edge.outside)) {
                    structure.add(TermGraph.Link.toParent(
                            edge.outside,
                            edge.inside,
                            edge.npmi,
                            List.of(
                                    String.format(
                                            Locale.ROOT, "Their normalised mutual information is %.2f.", edge.npmi),
                                    CooccurrenceEvidence.of(structure.vocabulary(), edge.outside, edge.inside))));
                }
                reachOutFrom(edge.outside);
            }
        }
    }

    private void reachOutFrom(int term) {
        placed.set(term);
        SparseVector shared = papers.row(term);
        shared.terms().filter(other -> !placed.get(other)).forEach(other -> {
            double together = shared.get(other) / pairs;
            double pmi = Math.log(together / (papers.count(term) / uses) / (papers.count(other) / uses));
            // The paper's equation 9 lacks this minus.
            double npmi = together == 1 ? 1 : pmi / -Math.log(together);
            if (npmi > strongest[other] && !structure.isRuled(LearnedRelationKind.PARENT, other, term)) {
                strongest[other] = npmi;
                frontier.add(new Edge(term, other, npmi));
            }
        });
    }
}
