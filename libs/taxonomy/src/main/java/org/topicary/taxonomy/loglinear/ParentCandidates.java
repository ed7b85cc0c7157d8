package org.topicary.taxonomy.loglinear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.language.embedding.NearestNeighbours;
import org.topicary.language.wordnet.WordNet;
import org.topicary.taxonomy.term.LearningProgress;

/**
 * Candidate generation: each term's nearest neighbours by shared words and by embedding. Only those are scored as its
 * parents.
 */
final class ParentCandidates {
    private static final int NEAREST = 25;
    private static final int NEAREST_FOR_CROWDING = 10;
    private static final int NEAREST_TO_GENUS = 4;
    private static final int COMPANIONS = 12;
    private static final int EFFORT = 2000;

    /** In a long tail a term's nearest are all as rare as itself, so the most used terms are searched apart as well. */
    private static final int MOST_USED = 1000;

    private final List<TermProfile> profiles;
    private final NearestNeighbours all;
    private final NearestNeighbours mostUsed;
    private final Map<String, List<Integer>> byHead = new HashMap<>();
    private final Map<WordNet.Sense, List<Integer>> bySense = new HashMap<>();
    private final int[][] nearest;
    private final double[] crowding;
    private final int[] nearestTo;
    private final double[] under;

    ParentCandidates(List<TermProfile> profiles, LearningProgress progress) {
        this.profiles = profiles;
        int size = profiles.size();
        all = new NearestNeighbours(profiles.stream().map(TermProfile::vector).toList());
        mostUsed = new NearestNeighbours(
                profiles.stream().limit(MOST_USED).map(TermProfile::vector).toList());
        nearest = new int[size][];
        crowding = new double[size];
        nearestTo = new int[size];
        under = new double[size];
        IntStream.range(0, size).forEach(term -> {
            TermProfile profile = profiles.get(term);
            byHead.computeIfAbsent(profile.name().head(), first -> new ArrayList<>())
                    .add(term);
            profile.meaning()
                    .senses()
                    .keySet()
                    .forEach(sense -> bySense.computeIfAbsent(sense, first -> new ArrayList<>())
                            .add(term));
        });
        IntStream.range(0, size).forEach(term -> {
            progress.report("finding neighbours", term, (long) size);
            TermProfile profile = profiles.get(term);
            nearest[term] = IntStream.of(all.find(profile.vector(), NEAREST + 1, EFFORT))
                    .filter(other -> other != term)
                    .toArray();
            crowding[term] = IntStream.of(nearest[term])
                    .limit(NEAREST_FOR_CROWDING)
                    .mapToDouble(other -> profiles.get(other).vector().cosine(profile.vector()))
                    .average()
                    .orElse(0);
            IntStream.of(nearest[term]).forEach(other -> nearestTo[other]++);
            byWords(term)
                    .forEach(other -> under[other] += profile.name()
                                    .extend(profiles.get(other).name())
                            ? 1
                            : profile.meaning().kindOf(profiles.get(other).meaning()));
        });
    }

    IntStream candidates(int term) {
        TermProfile profile = profiles.get(term);
        return Stream.of(
                        byWords(term),
                        IntStream.of(nearest[term]),
                        IntStream.of(mostUsed.find(profile.vector(), NEAREST, EFFORT)),
                        profile.genera().stream()
                                .flatMapToInt(genus -> IntStream.of(all.find(genus, NEAREST_TO_GENUS, EFFORT / 2))),
                        profile.company().highest(COMPANIONS))
                .flatMapToInt(some -> some);
    }

    double crowding(int term) {
        return crowding[term];
    }

    double centrality(int term) {
        return Math.log1p(nearestTo[term]);
    }

    double generality(int term) {
        return Math.log1p(under[term]);
    }

    /** The terms whose every word it implies, and those that are its hypernyms in WordNet. */
    private IntStream byWords(int term) {
        TermProfile profile = profiles.get(term);
        return Stream.concat(
                        profile.meaning().implied().stream()
                                .flatMap(word -> byHead.getOrDefault(word, List.of()).stream())
                                .filter(other -> profile.meaning()
                                        .implied()
                                        .containsAll(profiles.get(other).name().lemmas())),
                        profile.meaning().wholes().keySet().stream()
                                .flatMap(sense -> bySense.getOrDefault(sense, List.of()).stream()))
                .mapToInt(Integer::intValue)
                .filter(other -> other != term)
                .distinct()
                .sorted();
    }
}
