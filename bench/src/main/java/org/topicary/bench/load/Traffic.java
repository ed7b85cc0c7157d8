package org.topicary.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.bench.data.Latencies;
import org.topicary.cli.local.LocalKeys;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Failure;
import org.topicary.contracts.Json;

/** Of every ten requests, four tag a paper in best mode. The rest tag fast, browse, search and query. */
public final class Traffic {
    private static final int CLIENTS = 16;
    private static final int MAX_UNANSWERED = 4000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<HttpRequest> mix = new ArrayList<>();

    /** What became of the requests of one phase. Only a 503 that is a problem with Retry-After counts as shed. */
    record Tally(Latencies answered, Latencies shed, Queue<String> failures) {
        Tally() {
            this(new Latencies(), new Latencies(), new ConcurrentLinkedQueue<>());
        }

        void count(long start, @Nullable HttpResponse<String> answer, @Nullable Throwable failure) {
            if (answer == null) {
                failures.add(String.valueOf(failure));
            } else if (answer.statusCode() / 100 == 2 && !answer.body().startsWith("{\"errors\"")) {
                answered.addSince(start);
            } else if ((answer.statusCode() == 503
                            && answer.headers().firstValue("Retry-After").isPresent())
                    || (answer.statusCode() == 200 && answer.body().contains("\"code\":\"unavailable\""))) {
                shed.addSince(start);
            } else {
                failures.add(answer.statusCode() + " " + answer.body());
            }
        }
    }

    /** For a running stack, of any release, that has CSO as {@code cso}. */
    public Traffic(StackFolder stack) throws IOException {
        String url = stack.running().url();
        String token = LocalKeys.of(stack).adminToken();
        String scheme = "cso";
        String paper = Files.readString(StackFolder.checkout().resolve("examples/paper.json"));
        String classify = "/api/v1/schemes/" + scheme + "/classify?mode=";
        Function<String, HttpRequest.Builder> to = path -> HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(1))
                .headers("Authorization", "Bearer " + token, "Content-Type", "application/json");
        for (String label : labels(url)) {
            String quoted = Json.write(label);
            HttpRequest best = to.apply(classify + "best")
                    .POST(BodyPublishers.ofString(paper))
                    .build();
            HttpRequest topic = to.apply("/graphql?query="
                            + encode("{ scheme(id: \"" + scheme + "\") { topic(label: " + quoted
                                    + ") { parents { label } children { label } } } }"))
                    .build();
            mix.addAll(List.of(
                    best,
                    topic,
                    to.apply(classify + "fast")
                            .POST(BodyPublishers.ofString(paper))
                            .build(),
                    best,
                    to.apply("/api/v1/search?scheme=" + scheme + "&q=" + encode(label))
                            .build(),
                    best,
                    topic,
                    to.apply("/sparql?query=" + encode("SELECT ?topic { ?topic ?says " + quoted + "@en }"))
                            .build(),
                    best,
                    to.apply("/api/v1/schemes/" + scheme + "/feedback/ratings?topic=" + encode(label))
                            .build()));
        }
    }

    /** The answers a second, after a warm-up that lasts as long. It fails if any request does. */
    public double capacity(int seconds) throws InterruptedException {
        asFastAsAnswered(seconds);
        Tally tally = asFastAsAnswered(seconds);
        if (!tally.failures().isEmpty()) {
            throw new Failure("A request failed: " + tally.failures().element());
        }
        return (double) tally.answered().count() / seconds;
    }

    /** Each client waits for its answer, so the stack sets the rate. */
    Tally asFastAsAnswered(int seconds) throws InterruptedException {
        return send(CLIENTS, seconds, 0);
    }

    /** Requests come at this rate whether or not they are answered, as those of many users do. */
    Tally at(double perSecond, int seconds) throws InterruptedException {
        return send(MAX_UNANSWERED, seconds, (long) (1e9 / perSecond));
    }

    private Tally send(int atOnce, int seconds, long nanosApart) throws InterruptedException {
        var tally = new Tally();
        var free = new Semaphore(atOnce);
        long start = System.nanoTime();
        for (long sent = 0; System.nanoTime() - start < seconds * 1_000_000_000L; sent++) {
            TimeUnit.NANOSECONDS.sleep(start + sent * nanosApart - System.nanoTime());
            free.acquire();
            long asked = System.nanoTime();
            var unused = http.sendAsync(mix.get((int) (sent % mix.size())), BodyHandlers.ofString())
                    .whenComplete((answer, failure) -> {
                        tally.count(asked, answer, failure);
                        free.release();
                    });
        }
        free.acquire(atOnce);
        return tally;
    }

    /** Of 2,000 topics, in no order. */
    private static List<String> labels(String url) throws IOException {
        String query = """
                SELECT (MIN(?name) AS ?label) {
                  ?topic <http://cso.kmi.open.ac.uk/schema/cso#preferentialEquivalent> ?topic ;
                    <http://www.w3.org/2000/01/rdf-schema#label> ?name
                } GROUP BY ?topic ORDER BY MD5(STR(?topic)) LIMIT 2000""";
        URLConnection call =
                URI.create(url + "/sparql?query=" + encode(query)).toURL().openConnection();
        call.setRequestProperty("Accept", "application/sparql-results+json");
        try (InputStream answer = call.getInputStream()) {
            return Json.MAPPER.readTree(answer).findValuesAsText("value");
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
