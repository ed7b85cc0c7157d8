package org.topicary.bench.collection;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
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

    private static Map<String, Route> questions(String collection, String volume) {
        var questions = new LinkedHashMap<String, Route>();
        Function<String, Route> to = below -> Route.to("collections", collection, below);
        questions.put("report on all papers", to.apply("report"));
        questions.put("report on a volume", to.apply("report").with("volume", volume));
        questions.put("recommendations", to.apply("recommendations").with("volume", volume));
        questions.put("trends of all topics", to.apply("trends"));
        questions.put("trends of a large branch", to.apply("trends").with("topic", "artificial intelligence"));
        questions.put(
                "authors in two topics",
                Route.to("collections", collection, "trends", "authors")
                        .with("topic", "semantic web")
                        .with("other", "social networks"));
        questions.put("papers under a topic", to.apply("papers").with("topic", "machine learning"));
        return questions;
    }

    /** The median, so that a first call that reads the collection does not count. */
    private static double millis(Api api, Route route) {
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    api.get(route, JsonNode.class);
                    return (System.nanoTime() - start) / 1e6;
                })
                .limit(ROUNDS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }
}
