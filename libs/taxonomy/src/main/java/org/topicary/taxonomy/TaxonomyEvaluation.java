package org.topicary.taxonomy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

/** Scores a learned hierarchy against a gold scheme: by pairs of a term and an ancestor, and as Kang et al. (2021, section 6.2) do. */
public final class TaxonomyEvaluation {
    private TaxonomyEvaluation() {}

    /** A pair of gold topics. */
    private record Under(int topic, int ancestor) {}

    /** Each topic of the gold scheme stands for the first term that has one of its labels. */
    public static Map<String, Integer> topics(List<LearnedTerm> terms, Snapshot gold) {
        var topics = new LinkedHashMap<String, Integer>();
        var taken = new HashSet<Integer>();
        for (LearnedTerm term : terms) {
            term.names().flatMapToInt(name -> gold.findByLabel(name).stream()).findFirst().stream()
                    .filter(taken::add)
                    .forEach(topic -> topics.put(term.label(), topic));
        }
        return topics;
    }

    public static TaxonomyScores of(List<LearnedTerm> terms, Snapshot gold) {
        Map<String, Integer> topics = topics(terms, gold);
        if (topics.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because("The gold scheme has none of the run's terms as a label.");
        }
        var shared = new HashSet<>(topics.values());
        Snapshot learned = snapshot(terms);
        var theirs = new HashSet<Under>();
        var ours = new HashSet<Under>();
        topics.forEach((label, topic) -> {
            gold.parents().reachableFrom(topic).stream()
                    .filter(above -> above != topic && shared.contains(above))
                    .forEach(above -> theirs.add(new Under(topic, above)));
            learned.parents().reachableFrom(learned.findByIri(label).orElseThrow()).stream()
                    .mapToObj(above -> topics.get(learned.topic(above).iri()))
                    .filter(Objects::nonNull)
                    .forEach(above -> ours.add(new Under(topic, above)));
        });
        double right = ours.stream().filter(theirs::contains).count();
        double precision = right / Math.max(1, ours.size());
        double recall = right / Math.max(1, theirs.size());
        Map<Integer, Set<Integer>> ourCotopies = cotopies(shared, ours);
        Map<Integer, Set<Integer>> theirCotopies = cotopies(shared, theirs);
        double tp = agreement(ourCotopies, theirCotopies);
        double tr = agreement(theirCotopies, ourCotopies);
        return new TaxonomyScores(
                shared.size(), precision, recall, harmonicMean(precision, recall), tp, tr, harmonicMean(tp, tr));
    }

    private static Snapshot snapshot(List<LearnedTerm> terms) {
        var builder = new SnapshotBuilder();
        for (LearnedTerm term : terms) {
            builder.label(term.label(), term.label());
            term.parents().forEach(parent -> builder.parent(term.label(), parent.target()));
        }
        return builder.build();
    }

    /** Each topic's semantic cotopy: its ancestors and descendants. */
    private static Map<Integer, Set<Integer>> cotopies(Set<Integer> topics, Set<Under> pairs) {
        Map<Integer, Set<Integer>> cotopies =
                topics.stream().collect(toMap(topic -> topic, topic -> new HashSet<>(List.of(topic))));
        for (Under pair : pairs) {
            requireNonNull(cotopies.get(pair.topic)).add(pair.ancestor);
            requireNonNull(cotopies.get(pair.ancestor)).add(pair.topic);
        }
        return cotopies;
    }

    /** Taxonomic precision or recall: the mean share of a cotopy that the other hierarchy has too. */
    private static double agreement(Map<Integer, Set<Integer>> these, Map<Integer, Set<Integer>> others) {
        return these.entrySet().stream()
                .mapToDouble(cotopy -> (double) cotopy.getValue().stream()
                                .filter(others.getOrDefault(cotopy.getKey(), Set.of())::contains)
                                .count()
                        / cotopy.getValue().size())
                .average()
                .orElse(0);
    }

    private static double harmonicMean(double one, double other) {
        return one + other == 0 ? 0 : 2 * one * other / (one + other);
    }
}
