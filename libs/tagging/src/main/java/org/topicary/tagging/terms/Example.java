package org.topicary.tagging.terms;

import java.util.Arrays;
import java.util.List;

/** A paper to learn from. It is small, since millions are held at once. */
public final class Example {
    private final String id;
    private final String title;
    private final int[] packedVector;
    private final int[] subjects;
    private final int[] named;

    /**
     * Both arrays are in ascending order, and are shared.
     *
     * @param subjects those that it was indexed with, by their numbers in the model
     * @param named the subjects of the model that its text names, rightly or not
     */
    public Example(String id, String title, TermVector vector, int[] subjects, int[] named) {
        this.id = id;
        this.title = title;
        this.packedVector = vector.pack();
        this.subjects = subjects;
        this.named = named;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public TermVector vector() {
        return TermVector.unpack(packedVector);
    }

    public int[] subjects() {
        return subjects;
    }

    public int[] named() {
        return named;
    }

    /** For each of so many subjects, the places in the list of the examples that have it. */
    public static int[][] bySubject(List<Example> examples, int subjects) {
        int[] counts = new int[subjects];
        examples.forEach(example -> Arrays.stream(example.subjects).forEach(subject -> counts[subject]++));
        int[][] places = new int[subjects][];
        Arrays.setAll(places, subject -> new int[counts[subject]]);
        for (int place = examples.size() - 1; place >= 0; place--) {
            for (int subject : examples.get(place).subjects) {
                places[subject][--counts[subject]] = place;
            }
        }
        return places;
    }
}
