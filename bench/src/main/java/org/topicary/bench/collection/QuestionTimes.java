package org.topicary.bench.collection;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.classifier.CollectionRoutes;
import org.topicary.api.classifier.PaperQueryBuilder;
import org.topicary.api.classifier.RecommendationQueryBuilder;
import org.topicary.api.classifier.RecommendationRoutes;
import org.topicary.api.classifier.ReportQueryBuilder;
import org.topicary.api.classifier.ReportRoutes;
import org.topicary.api.classifier.TrendQuery;
import org.topicary.api.classifier.TrendQueryBuilder;
import org.topicary.api.classifier.TrendRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "collection",
        description =
                "Times reports, recommendations and trends over the ACM proceedings, and over many copies of them.")
public final class QuestionTimes implements Callable<Integer> {
    private static final int ROUNDS = 5;

    @Option(names = "--times", description = "How many copies the large collection has (default: 10).")
    int times = 10;

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        String small = Proceedings.collection(api, 1);
        String large = Proceedings.collection(api, times);
        var rows = new ArrayList<>(List.of(List.of("question", "ms", "ms at " + times + " times", "ratio")));
        questions(small, "recsys/recsys-2019.bib").forEach((question, route) -> {
            double once = millis(api, route);
            double many = millis(
                    api,
                    requireNonNull(questions(large, "0/recsys/recsys-2019.bib").get(question)));
            rows.add(List.of(
                    question,
                    "" + Math.round(once),
                    "" + Math.round(many),
                    String.format(Locale.ROOT, "%.1f", many / once)));
        });
        Terminal.table(rows);
        return 0;
    }

    private static Map<String, Consumer<Api>> questions(String collection, String volume) {
        Function<@Nullable String, Consumer<Api>> report = of -> api -> api.text(
                ReportRoutes.class,
                routes -> routes.report(
                        collection, ReportQueryBuilder.builder().volume(of).build(), ReportRoutes.ReportFormat.JSON));
        Function<@Nullable String, TrendQuery> under =
                topic -> TrendQueryBuilder.builder().topic(topic).build();
        Function<@Nullable String, Consumer<Api>> trends = topic ->
                api -> api.call(TrendRoutes.class, routes -> routes.trends(collection, under.apply(topic), 10, null));
        var similar = RecommendationQueryBuilder.builder().volume(volume).build();
        var papers = PaperQueryBuilder.builder().topic("machine learning").build();
        var questions = new LinkedHashMap<String, Consumer<Api>>();
        questions.put("report on all papers", report.apply(null));
        questions.put("report on a volume", report.apply(volume));
        questions.put(
                "recommendations",
                api -> api.call(
                        RecommendationRoutes.class, routes -> routes.recommendations(collection, similar, 10, null)));
        questions.put("trends of all topics", trends.apply(null));
        questions.put("trends of a large branch", trends.apply("artificial intelligence"));
        questions.put(
                "authors in two topics",
                api -> api.call(
                        TrendRoutes.class,
                        routes -> routes.sharedAuthors(
                                collection, under.apply("semantic web"), "social networks", null, null, 10, null)));
        questions.put(
                "papers under a topic",
                api -> api.call(
                        CollectionRoutes.class, routes -> routes.papers(collection, papers, PageQuery.first(100))));
        return questions;
    }

    /** The median, so that a first call that reads the collection does not count. */
    private static double millis(Api api, Consumer<Api> question) {
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    question.accept(api);
                    return (System.nanoTime() - start) / 1e6;
                })
                .limit(ROUNDS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }
}
