package org.topicary.tagging.backend;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.topicary.scheme.Snapshot;

/**
 * Which topics of one release a model's subjects are. A model names its subjects by IRI, and so outlives the release
 * that it was trained on: a subject that was merged or deprecated stands for its successors, and one that was removed
 * for nothing.
 */
public final class SubjectTopics {
    private static final int[] NONE = {};

    private final int[][] topics;
    private final int[][] subjects;

    public SubjectTopics(List<String> iris, Snapshot snapshot) {
        topics = iris.stream().map(iri -> current(iri, snapshot)).toArray(int[][]::new);
        subjects = new int[snapshot.size()][];
        Arrays.fill(subjects, NONE);
        for (int subject = 0; subject < topics.length; subject++) {
            for (int topic : topics[subject]) {
                subjects[topic] = Arrays.copyOf(subjects[topic], subjects[topic].length + 1);
                subjects[topic][subjects[topic].length - 1] = subject;
            }
        }
    }

    /** The topic with this IRI or, if that is deprecated, those that have taken its place. */
    public static int[] current(String iri, Snapshot snapshot) {
        IntStream.Builder found = IntStream.builder();
        var seen = new HashSet<String>();
        var pending = new ArrayDeque<>(List.of(iri));
        while (!pending.isEmpty()) {
            String next = pending.remove();
            OptionalInt topic = snapshot.findByIri(next);
            if (topic.isPresent() && !snapshot.topic(topic.getAsInt()).deprecated()) {
                found.add(topic.getAsInt());
            } else if (seen.add(next)) {
                snapshot.resolve(next).ifPresent(deprecated -> pending.addAll(deprecated.successors()));
            }
        }
        return found.build().distinct().toArray();
    }

    int[] topics(int subject) {
        return topics[subject];
    }

    int[] subjects(int topic) {
        return subjects[topic];
    }
}
