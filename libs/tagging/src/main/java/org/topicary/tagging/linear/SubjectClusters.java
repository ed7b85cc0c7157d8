package org.topicary.tagging.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Top;

/**
 * Groups subjects whose papers are alike, by balanced spherical 2-means on the centroids of their papers (Prabhu et
 * al., 2018, section 2.1). The scheme's own hierarchy will not do: it may be flat, and its branches differ in size.
 */
final class SubjectClusters {
    private static final int CENTROID_TERMS = 300;
    private static final int PAPERS_PER_CENTROID = 200;
    private static final int ROUNDS = 6;

    private final TermVector[] centroids;

    /** All zero between uses. */
    private final float[] scratch;

    SubjectClusters(List<Example> examples, int[][] bySubject, int vocabulary) {
        scratch = new float[vocabulary];
        centroids = new TermVector[bySubject.length];
        // Hundreds of thousands of centroids have to be shorter.
        int terms = Math.min(CENTROID_TERMS, 20_000_000 / Math.max(1, bySubject.length));
        Arrays.setAll(
                centroids,
                subject -> sum(Arrays.stream(bySubject[subject])
                                .limit(PAPERS_PER_CENTROID)
                                .mapToObj(paper -> examples.get(paper).vector())
                                .toList())
                        .heaviest(terms));
    }

    /** Halves the subjects so many times. */
    List<int[]> split(int[] subjects, int times) {
        if (times == 0 || subjects.length < 2) {
            return List.of(subjects);
        }
        int half = subjects.length / 2;
        int[] order = subjects.clone();
        var random = new Random(subjects[0]);
        TermVector one = centroids[order[random.nextInt(half)]];
        TermVector other = centroids[order[half + random.nextInt(half)]];
        for (int round = 0; round < ROUNDS; round++) {
            order = byLeaning(order, one, other);
            one = sum(Arrays.stream(order, 0, half)
                    .mapToObj(subject -> centroids[subject])
                    .toList());
            other = sum(Arrays.stream(order, half, order.length)
                    .mapToObj(subject -> centroids[subject])
                    .toList());
        }
        return Stream.of(Arrays.copyOf(order, half), Arrays.copyOfRange(order, half, order.length))
                .flatMap(part -> split(part, times - 1).stream())
                .toList();
    }

    /** Those that are most like the one and least like the other come first. */
    private int[] byLeaning(int[] subjects, TermVector one, TermVector other) {
        add(one, 1);
        add(other, -1);
        var order = new Top(subjects.length);
        for (int subject : subjects) {
            TermVector centroid = centroids[subject];
            float leaning = 0;
            for (int i = 0; i < centroid.ids.length; i++) {
                leaning += centroid.values[i] * scratch[centroid.ids[i]];
            }
            order.offer(subject, leaning);
        }
        Stream.of(one, other).forEach(vector -> Arrays.stream(vector.ids).forEach(id -> scratch[id] = 0));
        return order.ids();
    }

    private TermVector sum(List<TermVector> vectors) {
        int[] ids = new int
                [(int) Math.min(
                        scratch.length,
                        vectors.stream().mapToLong(vector -> vector.ids.length).sum())];
        int size = 0;
        for (TermVector vector : vectors) {
            for (int id : vector.ids) {
                if (scratch[id] == 0) {
                    ids[size++] = id;
                }
            }
            add(vector, 1);
        }
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = scratch[ids[i]];
            scratch[ids[i]] = 0;
        }
        return new TermVector(Arrays.copyOf(ids, size), values);
    }

    private void add(TermVector vector, float factor) {
        for (int i = 0; i < vector.ids.length; i++) {
            scratch[vector.ids[i]] += factor * vector.values[i];
        }
    }
}
