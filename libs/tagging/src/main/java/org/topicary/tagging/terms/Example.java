package org.topicary.tagging.terms;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A paper to learn from. It is small, since millions are held at once. */
public final class Example {
    private final String id;
    private final String title;
    private final int[] packedVector;
    private final int[] subjects;
    private final int[] named;
    private final int[] removed;
    private final int[] open;

    /**
     * The arrays are in ascending order, and are shared.
     *
     * @param subjects those that it was indexed with, by their numbers in the model
     * @param named the subjects of the model that its text names, rightly or not
     * @param removed those that a person has taken from it
     * @param open those that a tagger gave it and nobody has ruled on, which are neither right nor wrong
     */
    public Example(String id, String title, TermVector vector, int[] subjects, int[] named, int[] removed, int[] open) {
        this.id = id;
        this.title = title;
        this.packedVector = vector.pack();
        this.subjects = subjects;
        this.named = named;
        this.removed = removed;
        this.open = open;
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

    public int[] open() {
        return open;
    }

    public int[] removed() {
        return removed;
    }

    /** For each of so many subjects, the places in the list of the examples that have it. */
    public static int[][] bySubject(List<Example> examples, int subjects) {
        return index(examples, subjects, Example::subjects);
    }

    /** Likewise, by any of an example's lists of subjects. */
    public static int[][] index(List<Example> examples, int subjects, Function<Example, int[]> list) {
        int[] counts = new int[subjects];
        examples.forEach(example -> Arrays.stream(list.apply(example)).forEach(subject -> counts[subject]++));
        int[][] places = new int[subjects][];
        Arrays.setAll(places, subject -> new int[counts[subject]]);
        for (int place = examples.size() - 1; place >= 0; place--) {
            for (int subject : list.apply(examples.get(place))) {
                places[subject][--counts[subject]] = place;
            }
        }
        return places;
    }
}
