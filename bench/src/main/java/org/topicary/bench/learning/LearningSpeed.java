package org.topicary.bench.learning;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.topicary.api.classifier.ClassifyQuery;
import org.topicary.api.classifier.ClassifyRoutes;
import org.topicary.api.classifier.LearningQueryBuilder;
import org.topicary.api.classifier.LearningRoutes;
import org.topicary.api.common.JobRoutes;
import org.topicary.bench.collection.Proceedings;
import org.topicary.bench.data.Hosted;
import org.topicary.bench.data.Latencies;
import org.topicary.bench.data.Parts;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.terminal.Pause;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningRun;
import picocli.CommandLine.Command;

@Command(
        name = "learning-speed",
        description =
                "Learns from the ACM papers and from ten times as many in the stack, while it classifies a paper five times a second.")
public final class LearningSpeed implements Callable<Integer> {
    private static final int TIMES = 10;
    private static final int MIN_PAPERS = 5;
    private static final int IDLE_CALLS = 50;
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Paper PAPER = Paper.of(
            "Ontology matching with deep learning",
            "We align the concepts of two ontologies by a neural network, and evaluate it on linked data.");

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        Hosted.release("cso", "schemes/CSO.3.5.csv.zip");
        String small = Proceedings.untagged(api, 1);
        String large = Proceedings.untagged(api, TIMES);
        idle(api); // warms up
        Terminal.print("Idle, a classification takes " + idle(api));
        var seconds = new EnumMap<LearningMethod, Double>(LearningMethod.class);
        for (LearningMethod method : List.of(LearningMethod.KLINK2, LearningMethod.DEFAULT)) {
            seconds.put(method, run(api, small, method, MIN_PAPERS));
        }
        seconds.forEach((method, once) -> Terminal.print(String.format(
                Locale.ROOT, "  %.1f times as long", run(api, large, method, MIN_PAPERS * TIMES) / once)));
        return 0;
    }

    private double run(Api api, String collection, LearningMethod method, int minPapers) {
        long start = System.nanoTime();
        var query = LearningQueryBuilder.builder()
                .method(method)
                .minPapers(minPapers)
                .build();
        Job job = api.call(
                LearningRoutes.class, routes -> routes.learn(collection, query, null, InputStream.nullInputStream()));
        String id = job.id();
        var latencies = new Latencies();
        long memory = 0;
        while (!job.status().finished()) {
            classify(api, latencies);
            memory = Math.max(memory, Parts.residentMemory(Parts.named("classifier-service")));
            job = api.call(JobRoutes.class, routes -> routes.job(id));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        LearningRun run = Waiting.forJob(api, job).resultAs(LearningRun.class);
        Terminal.print(String.format(
                Locale.ROOT,
                "%s: %,d papers, %,d terms, %.0f s, %,d MB resident; a classification takes %s",
                Constants.slug(method),
                run.paperCount(),
                run.termCount(),
                seconds,
                memory,
                latencies));
        return seconds;
    }

    private static Latencies idle(Api api) {
        var latencies = new Latencies();
        IntStream.range(0, IDLE_CALLS).forEach(call -> classify(api, latencies));
        return latencies;
    }

    private static void classify(Api api, Latencies latencies) {
        Pause.of(PAUSE);
        long start = System.nanoTime();
        api.call(
                ClassifyRoutes.class,
                routes -> routes.classify("cso", ClassifyQuery.of(null), "body", null, Json.bytes(PAPER)));
        latencies.addSince(start);
    }
}
