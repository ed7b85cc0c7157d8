package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.testing.LongTests;

/** Each limit from just under and from just over, with heaps of 512 MB. {@code -Dlimits.full} takes the defaults of all. */
@RunsFirst
@Order(SpareStack.BETWEEN)
@ExtendWith(SpareStack.Resolver.class)
@Tag(LongTests.LIMITS)
class LimitsIT {
    private static final int MANUSCRIPT_BYTES = 50 << 20;
    private static final String CLASSIFY = "/api/v1/schemes/starter/classify?mode=fast";
    private static final String BATCHES = "/api/v1/schemes/starter/batches?mode=fast";
    private static final String RELEASES = "/api/v1/schemes/limited/releases";
    private static final String PAPER = "{\"title\": \"Ray tracing\"}\n";
    private static final String CROSS = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";

    private final Stack stack;
    private final Client admin;
    private final List<JsonNode> processes;

    LimitsIT(SpareStack spare) {
        stack = spare.stack();
        admin = Client.of(stack, "limits", "admin");
        processes = stack.state().findValues("pid");
    }

    @AfterEach
    void noProgramHasDied() {
        assertThat(stack.state().findValues("pid")).isEqualTo(processes);
    }

    @Test
    void aManuscriptsBytes() throws IOException {
        assertThat(post(CLASSIFY, padded(PAPER, MANUSCRIPT_BYTES, false)).body())
                .contains("ray tracing");
        assertThat(Stack.problem(413, post(CLASSIFY, padded(PAPER, MANUSCRIPT_BYTES + 1, false))))
                .contains("52,428,800");
        assertThat(Stack.problem(413, post(CLASSIFY, padded(PAPER, MANUSCRIPT_BYTES + 1, true))))
                .contains("52,428,800");
    }

    @Test
    void aManuscriptsCharacters() {
        String text = "Ray tracing now.".repeat(2_000_000 / 16);

        assertThat(stack.post(CLASSIFY, Json.write(Map.of("text", text))).body())
                .contains("ray tracing");
        assertThat(Stack.problem(413, stack.post(CLASSIFY, Json.write(Map.of("text", text + "!")))))
                .contains("2,000,000 characters");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUploadAsItIsSentAndOnceUnpacked(boolean packed) throws IOException {
        for (var upload : Map.of(BATCHES, PAPER, RELEASES, Schemes.turtle("animals", "cats"))
                .entrySet()) {
            assertThat(outcome(post(upload.getKey(), padded(upload.getValue(), SpareStack.UPLOAD_BYTES, packed))))
                    .isEmpty();
            assertThat(outcome(post(upload.getKey(), padded(upload.getValue(), SpareStack.UPLOAD_BYTES + 1, packed))))
                    .startsWith("413")
                    .contains(String.format(Locale.ROOT, "%,d", SpareStack.UPLOAD_BYTES));
        }
    }

    @Test
    void nestingInJsonAndXml() {
        IntFunction<String> json =
                depth -> "{\"title\": \"Ray tracing\", \"x\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
        IntFunction<String> xml = depth -> "<article><body>" + "<sec>".repeat(depth - 3) + "<p>Ray tracing</p>"
                + "</sec>".repeat(depth - 3) + "</body></article>";

        for (IntFunction<String> paper : List.of(json, xml)) {
            assertThat(stack.post(CLASSIFY, paper.apply(200)).body()).contains("ray tracing");
            assertThat(Stack.problem(413, stack.post(CLASSIFY, paper.apply(201))))
                    .contains("200");
        }
    }

    @Test
    void noEntityIsFetchedOrBlownUp() throws IOException {
        var calls = new AtomicInteger();
        HttpServer outside = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        outside.createContext("/", exchange -> {
            calls.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        outside.start();
        try {
            String url = "http://127.0.0.1:" + outside.getAddress().getPort() + "/x";
            String laughs = IntStream.range(1, 11)
                    .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                    .collect(joining("", "<!ENTITY e0 'ha'>", ""));
            for (String entities : List.of(laughs, "<!ENTITY e10 SYSTEM '" + url + "'>")) {
                String type = "<?xml version='1.0'?><!DOCTYPE %s SYSTEM '" + url + "' [" + entities + "]>";
                var tagged = stack.post(
                        CLASSIFY,
                        type.formatted("article") + "<article><body><p>Ray tracing &e10;</p></body></article>");
                assertThat(tagged.body()).contains("ray tracing").doesNotContain("haha");
                assertThat(outcome(stack.post(RELEASES, type.formatted("rdf:RDF") + """
                        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">
                        <Concept rdf:about="urn:a"><prefLabel>a &e10;</prefLabel></Concept></rdf:RDF>""", admin.headers())))
                        .matches("(?s)|4.*");
            }
            assertThat(outcome(stack.post(
                            RELEASES,
                            Json.write(Map.of("@context", url, "@id", "urn:a", "name", "a")),
                            admin.headers())))
                    .startsWith("400");
            assertThat(calls).hasValue(0);
        } finally {
            outside.stop(0);
        }
    }

    @Test
    void aGraphqlQuerysDepthAndCost() {
        IntFunction<String> deep = depth ->
                "{ scheme(id: \"starter\") { roots { " + "parents { ".repeat(depth - 3) + "label" + " }".repeat(depth);
        IntFunction<String> costing = cost -> IntStream.range(0, 99)
                .mapToObj(i -> "s" + i + ": scheme(id: \"starter\") { id "
                        + (i > 0
                                ? ""
                                : IntStream.range(0, cost - 99 * 501)
                                        .mapToObj(j -> "i" + j + ": id")
                                        .collect(joining(" ")))
                        + " }")
                .collect(joining(" ", "{", "}"));

        assertThat(stack.data(deep.apply(15))).isNotEmpty();
        assertThat(stack.graphql(deep.apply(16)).at("/errors/0/message").asText())
                .contains("limit is 15");
        assertThat(stack.data(costing.apply(50_000))).hasSize(99);
        assertThat(stack.graphql(costing.apply(50_001)).at("/errors/0/message").asText())
                .contains("limit of 50000");
    }

    @Test
    void aSparqlQuerysRows() {
        String rows = "SELECT ?b " + CROSS + " LIMIT ";

        assertThat(sparql(rows + SpareStack.SPARQL_ROWS).body().lines().count()).isEqualTo(SpareStack.SPARQL_ROWS + 1);
        assertThatThrownBy(() -> sparql(rows + (SpareStack.SPARQL_ROWS + 1))).hasCauseInstanceOf(IOException.class);
    }

    @Test
    void aSparqlQuerysTime() {
        assertThat(countUntilRefused("SELECT ?b " + CROSS + " LIMIT %d"))
                .contains("limit of " + SpareStack.SPARQL_SECONDS);
    }

    @Test
    void aSparqlQuerysMemory() {
        assertThat(countUntilRefused("SELECT * { { SELECT * " + CROSS + " LIMIT %d } } ORDER BY ?c"))
                .contains("memory");
    }

    /** No query costs an exact time or memory, so the rows are doubled. Each count is right until one is refused. */
    private String countUntilRefused(String rows) {
        long first = 10_000;
        for (long count = first; ; count *= 2) {
            HttpResponse<String> answer = sparql("SELECT (COUNT(*) AS ?n) { " + rows.formatted(count) + " }");
            if (count > first && answer.statusCode() != 200) {
                return Stack.problem(503, answer);
            }
            assertThat(answer.body().lines()).containsExactly("n", String.valueOf(count));
        }
    }

    private HttpResponse<String> sparql(String query) {
        return stack.get("/sparql?query=" + Stack.encode(query), "Accept", "text/csv");
    }

    private HttpResponse<String> post(String address, Path file) throws IOException {
        try {
            return Stack.send(stack.request(address, admin.headers())
                    .timeout(Duration.ofMinutes(20))
                    .POST(BodyPublishers.ofFile(file)));
        } finally {
            Files.delete(file);
        }
    }

    /** Empty if the upload's job succeeds, and else the status and the detail of the refusal. */
    private String outcome(HttpResponse<String> answer) {
        JsonNode problem = Stack.json(answer);
        if (answer.statusCode() == 202) {
            String job = "jobs/" + problem.path("id").asText();
            problem = Json.MAPPER
                    .valueToTree(await().atMost(Duration.ofMinutes(20))
                            .until(
                                    () -> admin.get(job, Job.class),
                                    now -> now.status().finished()))
                    .path("problem");
        }
        return (problem.path("status").asText() + " " + problem.path("detail").asText()).strip();
    }

    /** A file of exactly this size before packing: the content, again after each megabyte of blank lines. */
    private Path padded(String content, long size, boolean packed) throws IOException {
        Path file = stack.file("upload", "");
        byte[] blank = (" ".repeat(1023) + "\n").repeat(1024).getBytes(UTF_8);
        byte[] filled = blank.clone();
        System.arraycopy(content.getBytes(UTF_8), 0, filled, 0, content.length());
        boolean onePaper = size == MANUSCRIPT_BYTES || size == MANUSCRIPT_BYTES + 1;
        try (OutputStream out =
                packed ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
            for (long written = 0; written < size; written += blank.length) {
                boolean whole = size - written >= blank.length;
                out.write(written == 0 || (whole && !onePaper) ? filled : blank, 0, (int)
                        Math.min(blank.length, size - written));
            }
        }
        return file;
    }
}
