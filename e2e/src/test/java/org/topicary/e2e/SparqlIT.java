package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.UpdateExecutionException;
import org.eclipse.rdf4j.repository.sparql.SPARQLRepository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.testing.LongTests;

/** The endpoint behind the gateway: other people's clients, and answers that are broken off or given up. */
@ExtendWith(SharedStack.class)
@Isolated("It waits until ontology-service is idle.")
class SparqlIT {
    private static final String CROSS = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";
    private static final String LABELS = "SELECT ?l { ?s <http://www.w3.org/2000/01/rdf-schema#label> ?l } ORDER BY ?l";
    private static final String EVERYTHING = "CONSTRUCT WHERE { ?s ?p ?o }";
    private static String older;
    private static String current;
    private static String root;

    private final Stack stack;

    SparqlIT(Stack stack) {
        this.stack = stack;
    }

    @BeforeAll
    static void load(Stack stack) {
        root = Stack.newId("root");
        String id = Loads.text(stack, Schemes.turtle(root, "old"));
        Loads.text(stack, id, Schemes.turtle(root, "né"));
        older = "urn:topicary:release:" + id + ":1.0";
        current = "urn:topicary:release:" + id + ":2.0";
    }

    private HttpRequest.Builder request(String query, String parameters) {
        return stack.request("/sparql?" + parameters, "Content-Type", "application/sparql-query")
                .POST(BodyPublishers.ofString(query));
    }

    private HttpResponse<String> ask(String query, String accept) {
        return Stack.send(request(query, "default-graph-uri=" + current).header("Accept", accept));
    }

    @Test
    void rdf4jsClientWorks() {
        var repository = new SPARQLRepository(stack.url() + "/sparql?default-graph-uri=" + current);
        try (var connection = repository.getConnection()) {
            assertThat(QueryResults.asList(connection.prepareTupleQuery(LABELS).evaluate()))
                    .map(row -> row.getValue("l").stringValue())
                    .containsExactly("né", root);
            assertThat(QueryResults.asModel(
                            connection.prepareGraphQuery(EVERYTHING).evaluate()))
                    .hasSize(3);
            assertThat(connection.prepareBooleanQuery("ASK { ?s ?p 'né' }").evaluate())
                    .isTrue();
            assertThatThrownBy(connection.prepareUpdate("CLEAR ALL")::execute)
                    .isInstanceOf(UpdateExecutionException.class);
        } finally {
            repository.shutDown();
        }
    }

    @Test
    void jenasClientWorks() {
        try (var connection = RDFConnection.queryConnect(stack.url() + "/sparql?default-graph-uri=" + current)) {
            var labels = new ArrayList<String>();
            connection.querySelect(LABELS, row -> labels.add(row.getLiteral("l").getString()));

            assertThat(labels).containsExactly("né", root);
            assertThat(connection.queryConstruct(EVERYTHING).size()).isEqualTo(3);
            assertThat(connection
                            .queryDescribe("DESCRIBE <http://example.org/" + root + ">")
                            .size())
                    .isEqualTo(2);
            assertThat(connection.queryAsk("ASK { ?s ?p 'old' }")).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/turtle",
                "application/n-triples",
                "application/rdf+xml",
                "application/ld+json",
                "application/n-quads",
                "application/trig"
            })
    void aGraphComesInEverySyntax(String type) {
        HttpResponse<String> response = ask(EVERYTHING, type);

        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(RDFParser.fromString(response.body(), RDFLanguages.contentTypeToLang(type))
                        .toGraph()
                        .size())
                .isEqualTo(3);
    }

    @Test
    void itDescribesItselfToAnyOrigin() {
        HttpResponse<String> response = stack.get("/sparql", "Origin", "https://example.org");

        assertThat(response.body())
                .contains("sparql-service-description#endpoint> <" + stack.url() + "/sparql>", older, current);
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isPresent();
    }

    @Test
    @Tag(LongTests.LIMITS)
    void endlessQueriesStopAtTheLimitWhileOthersAreAnswered() {
        var running = Stream.of(
                        "SELECT (COUNT(*) AS ?n) " + CROSS,
                        "SELECT * " + CROSS + " ORDER BY ?c",
                        "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT * " + CROSS + " }",
                        "SELECT ?a " + CROSS + " GROUP BY ?a ?c ?d ?f ?g ?i",
                        "ASK { " + CROSS + " FILTER REGEX(CONCAT(STR(?a), STR(?d)), '(.*.){40}!') }")
                .map(query -> Stack.HTTP.sendAsync(request(query, "timeout=3").build(), BodyHandlers.ofString()))
                .toList();

        assertThat(ask(LABELS, "text/csv").body()).contains(root);
        assertThat(stack.get("/api/v1/schemes/starter/roots").statusCode()).isEqualTo(200);
        assertThat(running.get(0)).isNotDone();
        assertThat(running)
                .allSatisfy(
                        query -> assertThat(Stack.problem(503, query.join())).contains("the limit of"));
        awaitIdleCpu();
    }

    @Test
    @Tag(LongTests.LIMITS)
    void aResultPastTheLimitBreaksTheConnection() throws Exception {
        var response = Stack.HTTP.send(
                request("SELECT ?b " + CROSS, "timeout=2")
                        .header("Accept", "text/csv")
                        .build(),
                BodyHandlers.ofInputStream());

        assertThat(response.statusCode()).isEqualTo(200);
        assertThatThrownBy(() -> response.body().transferTo(OutputStream.nullOutputStream()))
                .isInstanceOf(IOException.class);
        awaitIdleCpu();
    }

    @Test
    @Tag(LongTests.LIMITS)
    void aMillionRowsAreTheMostThatAreGiven() throws Exception {
        String query = "SELECT ?none " + CROSS + " LIMIT ";

        assertThat(Stack.send(request(query + 1_000_000, "").header("Accept", "text/csv"))
                        .body()
                        .lines()
                        .count())
                .isEqualTo(1_000_001);
        assertThatThrownBy(() -> Stack.HTTP.send(request(query + 1_000_001, "").build(), BodyHandlers.discarding()))
                .isInstanceOf(IOException.class);
    }

    @Test
    void aQueryStopsWhenItsCallerHangsUp() {
        var impatient = request("SELECT (COUNT(*) AS ?n) { " + CROSS + " ?j ?k ?l }", "")
                .timeout(Duration.ofMillis(500));

        assertThatThrownBy(() -> Stack.HTTP.send(impatient.build(), BodyHandlers.discarding()))
                .isInstanceOf(HttpTimeoutException.class);
        awaitIdleCpu();
    }

    /** A query that ran on would take most of a core, for far longer than this waits. */
    private void awaitIdleCpu() {
        ProcessHandle service = stack.process("ontology-service");
        await().atMost(Duration.ofSeconds(15)).until(() -> {
            Duration before = service.info().totalCpuDuration().orElseThrow();
            Thread.sleep(500);
            return service.info().totalCpuDuration().orElseThrow().minus(before).toMillis() < 50;
        });
    }
}
