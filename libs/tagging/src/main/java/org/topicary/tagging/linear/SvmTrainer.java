package org.topicary.tagging.linear;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Vocabulary;

/**
 * Fits the classifiers of one node, each against the rest: linear support vector machines with the squared hinge loss,
 * by dual coordinate descent (Hsieh et al., 2008, algorithm 1).
 *
 * <p>All of a node's classifiers learn from the same papers, so they are fitted together. A term's weights for all of
 * them lie side by side, and one pass over a paper serves them all.
 */
final class SvmTrainer {
    private static final float COST = 1;
    private static final int EPOCHS = 4;

    /** The value of the constant term, whose weight is the bias. */
    private static final float CONSTANT = 0.5f;

    /** A smaller step is not worth a pass over the paper's terms. */
    private static final float LEAST_STEP = 0.02f;

    private final int width;
    private final float[] @Nullable [] weights;
    private final float[] zeros;
    private final float[] biases;

    private SvmTrainer(int width, int vocabulary) {
        this.width = width;
        this.weights = new float[vocabulary][];
        this.zeros = new float[width];
        this.biases = new float[width];
    }

    /** The function gives the classifiers that stand for some subjects. */
    static WeightMatrix fit(
            List<Example> papers, Function<int[], BitSet> classifiers, int width, Vocabulary vocabulary) {
        var trainer = new SvmTrainer(width, vocabulary.size());
        float[][] duals = new float[papers.size()][width];
        List<Integer> order = IntStream.range(0, papers.size()).boxed().collect(toCollection(ArrayList::new));
        var random = new Random(1);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (int paper : order) {
                Example example = papers.get(paper);
                trainer.step(
                        example.vector(),
                        classifiers.apply(example.subjects()),
                        classifiers.apply(example.open()),
                        duals[paper]);
            }
        }
        return WeightMatrix.pruned(trainer.biases, trainer.weights, vocabulary);
    }

    /** An open classifier learns nothing from the paper, unless it is to accept it. */
    private void step(TermVector paper, BitSet positives, BitSet open, float[] duals) {
        float diagonal = 1 / (2 * COST);
        float curvature = 1 + CONSTANT * CONSTANT + diagonal;
        float[] margins = margins(paper);
        int[] moved = new int[width];
        float[] moves = new float[width];
        int count = 0;
        for (int column = 0; column < width; column++) {
            float sign = positives.get(column) ? 1 : -1;
            float gradient = sign * margins[column] - 1 + diagonal * duals[column];
            float move = Math.max(-duals[column], -gradient / curvature);
            if (Math.abs(move) >= LEAST_STEP && (sign > 0 || !open.get(column))) {
                duals[column] += move;
                biases[column] += sign * move * CONSTANT * CONSTANT;
                moved[count] = column;
                moves[count++] = sign * move;
            }
        }
        for (int i = 0; count > 0 && i < paper.ids.length; i++) {
            float[] row = weights[paper.ids[i]];
            if (row == null) {
                row = new float[width];
                weights[paper.ids[i]] = row;
            }
            for (int each = 0; each < count; each++) {
                row[moved[each]] += moves[each] * paper.values[i];
            }
        }
    }

    /** Most of training is spent here. Four rows at a time make up for how short the vectorised loop is. */
    private float[] margins(TermVector paper) {
        float[] margins = biases.clone();
        for (int i = 0; i < paper.ids.length; i += 4) {
            float[] a = row(paper, i);
            float[] b = row(paper, i + 1);
            float[] c = row(paper, i + 2);
            float[] d = row(paper, i + 3);
            int last = paper.ids.length - 1;
            float va = paper.values[i];
            float vb = paper.values[Math.min(i + 1, last)];
            float vc = paper.values[Math.min(i + 2, last)];
            float vd = paper.values[Math.min(i + 3, last)];
            for (int column = 0; column < margins.length; column++) {
                margins[column] += va * a[column] + vb * b[column] + vc * c[column] + vd * d[column];
            }
        }
        return margins;
    }

    private float[] row(TermVector paper, int i) {
        float[] row = i < paper.ids.length ? weights[paper.ids[i]] : null;
        return row == null ? zeros : row;
    }
}
