package org.topicary.tagging.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Evidence;
import org.topicary.tagging.linear.LabelTree.Leaf;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Top;
import org.topicary.tagging.terms.Vocabulary;

/** Finds the words of one paper that the classifiers of one leaf weigh most. Nothing is worked out until it is asked. */
final class WeightiestWords {
    private static final int SHOWN = 5;
    /** A word is shown if it adds at least this share of what the weightiest adds. */
    private static final float LEAST_SHARE = 0.2f;

    private final Document paper;
    private final Vocabulary vocabulary;
    private final Leaf leaf;
    private final List<Integer> columns = new ArrayList<>();
    private float @Nullable [][] parts;

    private static final class Word {
        final long place;
        float part;

        Word(long place) {
            this.place = place;
        }
    }

    WeightiestWords(Document paper, Vocabulary vocabulary, Leaf leaf) {
        this.paper = paper;
        this.vocabulary = vocabulary;
        this.leaf = leaf;
    }

    /** All columns must have been named before the words of any are asked for. */
    Supplier<List<Evidence>> of(int column) {
        if (!columns.contains(column)) {
            columns.add(column);
        }
        int known = columns.indexOf(column);
        return () -> shown(known);
    }

    /** A word's part in the margin is that of the terms which first stand in it. No two that are shown overlap. */
    private List<Evidence> shown(int slot) {
        TermVector vector = paper.vector(vocabulary);
        if (parts == null) {
            parts = leaf.weights()
                    .parts(vector, columns.stream().mapToInt(Integer::intValue).toArray());
        }
        var words = new ArrayList<Word>();
        for (int i : Top.positive(parts[slot], 4 * SHOWN)) {
            wordAt(paper.terms().place(vocabulary.hash(vector.ids[i])), words).part += parts[slot][i];
        }
        words.sort((one, other) -> Float.compare(other.part, one.part));
        var shown = new ArrayList<Evidence>();
        for (Word word : words) {
            if (shown.size() == SHOWN || word.part < LEAST_SHARE * words.get(0).part) {
                break;
            }
            Evidence evidence = paper.terms().evidence(word.place);
            if (shown.stream().noneMatch(evidence::overlaps)) {
                shown.add(evidence);
            }
        }
        return shown;
    }

    private static Word wordAt(long place, List<Word> words) {
        for (Word word : words) {
            if (word.place == place) {
                return word;
            }
        }
        words.add(new Word(place));
        return words.get(words.size() - 1);
    }
}
