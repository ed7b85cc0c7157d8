package org.topicary.tagging.backend;

import java.util.List;
import org.topicary.tagging.linear.LabelTree;
import org.topicary.tagging.linear.LabelTree.Leaf;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Top;
import org.topicary.tagging.terms.Vocabulary;

/** Proposes the subjects to which the label tree gives the best chance. */
public final class LinearBackend implements Backend {
    private static final int PROPOSED = 30;

    private final Vocabulary vocabulary;
    private final LabelTree tree;
    private final SubjectTopics subjects;

    public LinearBackend(Vocabulary vocabulary, LabelTree tree, SubjectTopics subjects) {
        this.vocabulary = vocabulary;
        this.tree = tree;
        this.subjects = subjects;
    }

    @Override
    public Runnable propose(Document paper, Candidates candidates) {
        TermVector vector = paper.vector(vocabulary);
        List<Leaf> leaves = vector.ids.length == 0 ? List.of() : tree.search(vector);
        // A subject's place is its leaf's number in the high half, and its column in the low.
        var likeliest = new Top(Math.max(PROPOSED, candidates.wanted()));
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            for (int column = 0; column < leaves.get(leaf).subjects().length; column++) {
                likeliest.offer(leaf << Short.SIZE | column, logChance(leaves.get(leaf), column));
            }
        }
        int[] places = likeliest.ids();
        for (int rank = 0; rank < places.length; rank++) {
            for (int topic :
                    subjects.topics(leaves.get(places[rank] >> Short.SIZE).subjects()[(char) places[rank]])) {
                candidates.add(topic).raise(Signal.LINEAR_RANK, rank < PROPOSED ? 1 / Math.sqrt(rank + 1) : 0);
            }
        }
        return () -> leaves.forEach(leaf ->
                assess(leaf, logChance(leaves.get(places[0] >> Short.SIZE), (char) places[0]), paper, candidates));
    }

    private void assess(Leaf leaf, float highest, Document paper, Candidates candidates) {
        var words = new WeightiestWords(paper, vocabulary, leaf);
        for (int column = 0; column < leaf.subjects().length; column++) {
            for (int topic : subjects.topics(leaf.subjects()[column])) {
                Candidate candidate = candidates.find(topic);
                double chance = candidate == null ? 0 : Math.exp(logChance(leaf, column) / 2);
                if (candidate != null && chance > candidate.get(Signal.CHANCE)) {
                    candidate.set(Signal.REACHED, 1);
                    candidate.set(Signal.REACH, Math.exp(leaf.reach()));
                    candidate.set(Signal.MARGIN, leaf.margins()[column] + 2);
                    candidate.set(Signal.CHANCE, chance);
                    candidate.set(Signal.RELATIVE_CHANCE, Math.exp(logChance(leaf, column) - highest));
                    candidate.weightiestWords = words.of(column);
                }
            }
        }
    }

    private static float logChance(Leaf leaf, int column) {
        return leaf.reach() + LabelTree.logChance(leaf.margins()[column]);
    }
}
