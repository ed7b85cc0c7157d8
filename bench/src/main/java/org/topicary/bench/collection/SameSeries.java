package org.topicary.bench.collection;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.topicary.api.classifier.CollectionRoutes;
import org.topicary.api.classifier.PaperQueryBuilder;
import org.topicary.api.classifier.RecommendationQueryBuilder;
import org.topicary.api.classifier.RecommendationRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.collection.StoredPaper;
import org.topicary.contracts.collection.Volume;
import org.topicary.scheme.Spelling;
import picocli.CommandLine.Command;

@Command(
        name = "recommend",
        description =
                "Counts how often an ACM volume's top recommendation is from its own series, beside TF-IDF on author keywords.")
public final class SameSeries implements Callable<Integer> {
    private final Map<String, Map<String, Double>> keywords = new TreeMap<>();

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        String collection = Proceedings.collection(api, 1);
        Pages.forEach(
                api,
                CollectionRoutes.class,
                (routes, range) ->
                        routes.papers(collection, PaperQueryBuilder.builder().build(), range),
                page -> page.papers().forEach(this::count));
        weigh();
        List<String> volumes =
                Pages.all(api, CollectionRoutes.class, (routes, range) -> routes.volumes(collection, null, range))
                        .stream()
                        .filter(volume -> volume.abstracts() > 0)
                        .map(Volume::name)
                        .toList();
        Function<String, String> byTopics = volume -> api.call(
                        RecommendationRoutes.class,
                        routes -> routes.recommendations(
                                collection,
                                RecommendationQueryBuilder.builder()
                                        .volume(volume)
                                        .build(),
                                1,
                                null))
                .items()
                .get(0)
                .volume()
                .name();
        var rows = new ArrayList<>(List.of(List.of("volumes", "count", "by topics", "by keywords")));
        Map.of(
                        "with abstracts",
                        volumes,
                        "with keywords too",
                        volumes.stream().filter(keywords::containsKey).toList())
                .forEach((which, taken) -> rows.add(List.of(
                        which, "" + taken.size(), sameSeries(taken, byTopics), sameSeries(taken, this::byKeywords))));
        Terminal.table(rows);
        return 0;
    }

    private void count(StoredPaper paper) {
        paper.keywords().stream()
                .flatMap(Pattern.compile("[,;]")::splitAsStream)
                .map(Spelling::key)
                .forEach(keyword -> keywords.computeIfAbsent(paper.file(), first -> new HashMap<>())
                        .merge(keyword, 1.0, Double::sum));
    }

    /** Turns each volume's counts into a TF-IDF vector of length 1. */
    private void weigh() {
        Map<String, Long> volumesWith = keywords.values().stream()
                .flatMap(counts -> counts.keySet().stream())
                .collect(groupingBy(keyword -> keyword, Collectors.counting()));
        for (Map<String, Double> vector : keywords.values()) {
            vector.replaceAll((keyword, count) ->
                    count * Math.log((double) keywords.size() / volumesWith.getOrDefault(keyword, 1L)));
            double length = Math.sqrt(vector.values().stream()
                    .mapToDouble(weight -> weight * weight)
                    .sum());
            vector.replaceAll((keyword, weight) -> weight / length);
        }
    }

    /** Empty for a volume without keywords, which this method cannot place. */
    private String byKeywords(String volume) {
        Map<String, Double> own = keywords.getOrDefault(volume, Map.of());
        return keywords.entrySet().stream()
                .filter(other -> !own.isEmpty() && !other.getKey().equals(volume))
                .map(other -> Map.entry(
                        other.getKey(),
                        own.entrySet().stream()
                                .mapToDouble(term ->
                                        term.getValue() * other.getValue().getOrDefault(term.getKey(), 0.0))
                                .sum()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    /** The folder of a volume's file is its series. */
    private static String sameSeries(List<String> volumes, Function<String, String> top) {
        long same = volumes.stream()
                .filter(volume -> top.apply(volume).startsWith(volume.substring(0, volume.indexOf('/') + 1)))
                .count();
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * same / volumes.size());
    }
}
