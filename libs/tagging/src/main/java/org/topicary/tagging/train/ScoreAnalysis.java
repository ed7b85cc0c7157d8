package org.topicary.tagging.train;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.model.TrainingReport.CalibrationBin;
import org.topicary.contracts.model.TrainingReport.ThresholdFigures;
import org.topicary.contracts.model.TrainingReport.TopicMistakes;
import org.topicary.scheme.Snapshot;

/** What a model's scores are worth on papers whose subjects are known. Its shares are of all topics, not means over papers. */
final class ScoreAnalysis {
    private static final int BINS = 5;
    private static final int THRESHOLDS = 20;
    private static final int MISTAKES = 25;

    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Set<String>> truths;
    private final Snapshot snapshot;

    private record Verdict(String iri, double score, boolean right) {}

    /** For each paper all of its candidates, and the IRIs of its subjects. */
    ScoreAnalysis(List<List<ScoredTopic>> results, List<Set<String>> truths, Snapshot snapshot) {
        this.truths = truths;
        this.snapshot = snapshot;
        for (int paper = 0; paper < results.size(); paper++) {
            for (ScoredTopic topic : results.get(paper)) {
                verdicts.add(new Verdict(
                        topic.iri(), topic.score(), truths.get(paper).contains(topic.iri())));
            }
        }
    }

    /** Without the fifths that no score falls into. */
    List<CalibrationBin> calibration() {
        return verdicts.stream()
                .collect(groupingBy(each -> Math.min(BINS - 1, (int) (BINS * each.score)), TreeMap::new, toList()))
                .values()
                .stream()
                .map(bin -> new CalibrationBin(
                        share(bin.stream().mapToDouble(Verdict::score).sum(), bin.size()),
                        share((double) bin.stream().filter(Verdict::right).count(), bin.size()),
                        bin.size()))
                .toList();
    }

    /** Up to the last threshold at which any topic is given. */
    List<ThresholdFigures> byThreshold() {
        int subjects = truths.stream().mapToInt(Set::size).sum();
        var figures = new ArrayList<ThresholdFigures>();
        for (int step = 1; step < THRESHOLDS; step++) {
            double threshold = (double) step / THRESHOLDS;
            List<Verdict> given =
                    verdicts.stream().filter(each -> each.score >= threshold).toList();
            double right = (double) given.stream().filter(Verdict::right).count();
            if (!given.isEmpty()) {
                figures.add(new ThresholdFigures(
                        threshold,
                        share(right, given.size()),
                        share(right, subjects),
                        share(2 * right, given.size() + subjects),
                        share(given.size(), truths.size())));
            }
        }
        return figures;
    }

    List<TopicMistakes> mistakes(double threshold) {
        var indexed = new HashMap<String, Integer>();
        var right = new HashMap<String, Integer>();
        var wrong = new HashMap<String, Integer>();
        truths.forEach(truth -> truth.forEach(iri -> indexed.merge(iri, 1, Integer::sum)));
        verdicts.stream()
                .filter(each -> each.score >= threshold)
                .forEach(each -> (each.right ? right : wrong).merge(each.iri, 1, Integer::sum));
        return Stream.concat(indexed.keySet().stream(), wrong.keySet().stream())
                .distinct()
                .map(iri -> new TopicMistakes(
                        iri,
                        snapshot.resolve(iri).orElseThrow().label(),
                        right.getOrDefault(iri, 0),
                        wrong.getOrDefault(iri, 0),
                        indexed.getOrDefault(iri, 0) - right.getOrDefault(iri, 0)))
                .filter(topic -> topic.wrong() + topic.missed() > 0)
                .sorted(comparingInt((TopicMistakes topic) -> -topic.wrong() - topic.missed())
                        .thenComparing(TopicMistakes::iri))
                .limit(MISTAKES)
                .toList();
    }

    private static double share(double part, int whole) {
        return Math.round(1000 * part / whole) / 1000.0;
    }
}
