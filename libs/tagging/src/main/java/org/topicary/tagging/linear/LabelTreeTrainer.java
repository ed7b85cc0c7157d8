package org.topicary.tagging.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.Vocabulary;

/** Grows a {@link LabelTree} and fits its nodes. */
public final class LabelTreeTrainer {
    private static final int LEAF = WeightMatrix.MAX_COLUMNS;
    private static final int MOST_HALVINGS = Integer.numberOfTrailingZeros(WeightMatrix.MAX_COLUMNS);

    /** Bounds the memory and the time of one node. Beyond it, each subject keeps an equal part of this many papers. */
    private static final int PAPERS_PER_NODE = 200_000;

    private final List<Example> examples;
    private final int[][] bySubject;
    private final int[][] byRemoval;
    private final Vocabulary vocabulary;
    private final SubjectClusters clusters;
    private final IntConsumer progress;

    private LabelTreeTrainer(List<Example> examples, int subjects, Vocabulary vocabulary, IntConsumer progress) {
        this.examples = examples;
        this.bySubject = Example.bySubject(examples, subjects);
        this.byRemoval = Example.index(examples, subjects, Example::removed);
        this.vocabulary = vocabulary;
        this.clusters = new SubjectClusters(examples, bySubject, vocabulary.size());
        this.progress = progress;
    }

    /** The progress is told of each leaf's number of subjects when it is done, and may throw to stop the work. */
    public static LabelTree fit(List<Example> examples, int subjects, Vocabulary vocabulary, IntConsumer progress) {
        var trainer = new LabelTreeTrainer(examples, subjects, vocabulary, progress);
        return new LabelTree(trainer.node(IntStream.range(0, subjects)
                .filter(subject -> trainer.bySubject[subject].length > 0)
                .toArray()));
    }

    private LabelTree.Node node(int[] subjects) {
        if (subjects.length <= LEAF) {
            WeightMatrix weights = fit(Arrays.stream(subjects)
                    .mapToObj(subject -> new int[] {subject})
                    .toList());
            progress.accept(subjects.length);
            return new LabelTree.Node(weights, subjects, List.of());
        }
        // The halvings that are left are spread evenly over as few levels as can hold them.
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros((subjects.length - 1) / LEAF);
        int levels = (halvings + MOST_HALVINGS - 1) / MOST_HALVINGS;
        List<int[]> groups = clusters.split(subjects, (halvings + levels - 1) / levels);
        return new LabelTree.Node(
                fit(groups), new int[0], groups.stream().map(this::node).toList());
    }

    /** A classifier for each group of subjects. */
    private WeightMatrix fit(List<int[]> groups) {
        int[] columns = new int[bySubject.length];
        Arrays.fill(columns, -1);
        for (int column = 0; column < groups.size(); column++) {
            for (int subject : groups.get(column)) {
                columns[subject] = column;
            }
        }
        Function<int[], BitSet> classifiers = subjects -> {
            var accepting = new BitSet(groups.size());
            for (int subject : subjects) {
                if (columns[subject] >= 0) {
                    accepting.set(columns[subject]);
                }
            }
            return accepting;
        };
        return SvmTrainer.fit(
                papersOf(groups.stream().flatMapToInt(Arrays::stream).toArray()),
                classifiers,
                groups.size(),
                vocabulary);
    }

    /** The examples are in an order that has nothing to do with their subjects, so the first of them are a sample. */
    private List<Example> papersOf(int[] subjects) {
        var papers = new BitSet();
        Arrays.stream(subjects)
                .flatMap(subject -> Arrays.stream(bySubject[subject]))
                .forEach(papers::set);
        if (papers.cardinality() > PAPERS_PER_NODE) {
            papers.clear();
            int each = Math.max(1, PAPERS_PER_NODE / subjects.length);
            Arrays.stream(subjects)
                    .flatMap(subject -> Arrays.stream(bySubject[subject]).limit(each))
                    .forEach(papers::set);
        }
        // A paper that a subject was taken from is the best example of what it is not.
        Arrays.stream(subjects)
                .flatMap(subject ->
                        Arrays.stream(byRemoval[subject]).limit(Math.max(1, PAPERS_PER_NODE / subjects.length)))
                .forEach(papers::set);
        return papers.stream().mapToObj(examples::get).toList();
    }
}
