package org.topicary.gateway.model;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.topicary.contracts.model.TrainingReport;
import org.topicary.contracts.model.TrainingReport.LearningPoint;
import org.topicary.contracts.model.TrainingReport.ThresholdFigures;
import org.topicary.gateway.portal.TemplateFormats;

/** Points joined by a line, in the coordinates of the template's SVG. The vertical axis goes from 0 to 1. */
public record LineChart(String title, String across, String up, List<Point> points) {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 200;

    /** The label stands beside the point, and the description is what it says to a pointer or a screen reader. */
    public record Point(long x, long y, String label, String description, boolean chosen) {}

    static LineChart precisionAndRecall(TrainingReport report, double threshold) {
        double nearest = report.thresholds().stream()
                .map(ThresholdFigures::threshold)
                .min(comparingDouble(each -> Math.abs(each - threshold)))
                .orElse(threshold);
        return new LineChart(
                "Precision against recall, by threshold",
                "Recall, from 0 to 1",
                "Precision",
                report.thresholds().stream()
                        .map(row -> point(
                                row.recall(),
                                row.precision(),
                                row.threshold() == nearest ? TemplateFormats.score(row.threshold()) : "",
                                "From " + TemplateFormats.score(row.threshold()) + ": precision " + row.precision()
                                        + ", recall " + row.recall(),
                                row.threshold() == nearest))
                        .toList());
    }

    /** Each point has the same multiple of the papers of the one before, so even steps make a logarithmic axis. */
    static LineChart learningCurve(TrainingReport report) {
        List<LearningPoint> curve = report.learningCurve();
        return new LineChart(
                "Learning curve",
                "Papers learned from",
                "F1@5",
                IntStream.range(0, curve.size())
                        .mapToObj(step -> point(
                                (step + 0.5) / curve.size(),
                                curve.get(step).f1At5().mean(),
                                TemplateFormats.number(curve.get(step).papers()),
                                TemplateFormats.count(curve.get(step).papers(), "paper") + ": "
                                        + curve.get(step).f1At5(),
                                step == curve.size() - 1))
                        .toList());
    }

    public String line() {
        return points.stream().map(point -> point.x + "," + point.y).collect(joining(" "));
    }

    private static Point point(double across, double up, String label, String description, boolean chosen) {
        return new Point(Math.round(WIDTH * across), Math.round(HEIGHT * (1 - up)), label, description, chosen);
    }
}
