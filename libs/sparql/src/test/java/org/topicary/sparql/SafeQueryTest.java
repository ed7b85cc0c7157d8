package org.topicary.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.sparql.graph.Graph;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SafeQueryTest {
    private static final long MEMORY = 8_000_000;
    private static final String CROSS = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";
    private static final IRI ONE = Values.iri("urn:one");
    private static final IRI TWO = Values.iri("urn:two");
    private static final NamedGraphs CATALOGUE =
            catalogue(Graph.of(triples(0, 600)::forEach), Graph.of(triples(400, 1000)::forEach));

    private final AtomicLong shared = new AtomicLong(MEMORY * 2);

    private static NamedGraphs catalogue(Graph one, Graph two) {
        return new NamedGraphs(List.of(ONE, TWO), Map.of(ONE, budget -> one, TWO, budget -> two));
    }

    /** A binary tree with labels. */
    private static List<Statement> triples(int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .flatMap(n -> Stream.of(
                        Statements.statement(
                                Values.iri("urn:" + n), Values.iri("urn:parent"), Values.iri("urn:" + n / 2), null),
                        Statements.statement(
                                Values.iri("urn:" + n),
                                Values.iri("urn:label"),
                                Values.literal("Topic " + n, "en"),
                                null)))
                .toList();
    }

    private List<BindingSet> run(String query, int millis) {
        try (var budget = new QueryBudget(MEMORY, shared)) {
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS)
                    .execute(() -> budget.stop(ProblemCode.UNAVAILABLE.problem("out of time")));
            try (var rows = new SafeQuery(query).run(CATALOGUE, null, budget)) {
                List<BindingSet> all = rows.stream().toList();
                budget.check();
                return all;
            }
        }
    }

    private List<BindingSet> run(String query) {
        return run(query, 50_000);
    }

    @AfterEach
    void allMemoryHasBeenGivenBack() {
        assertThat(shared).hasValue(MEMORY * 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { ?s ?p ?o }",
                "SELECT ?p (COUNT(*) AS ?n) (COUNT(DISTINCT ?o) AS ?m) (MAX(STR(?o)) AS ?z) { ?s ?p ?o } GROUP BY ?p",
                "SELECT ?s { ?s <urn:parent>+ <urn:5> }",
                "SELECT ?o { <urn:999> (<urn:parent>|<urn:other>)*/<urn:label> ?o }",
                "SELECT * { ?s <urn:label> ?l OPTIONAL { ?c <urn:parent> ?s } FILTER(!BOUND(?c) || ?s = <urn:3>) }",
                "SELECT ?s { ?s <urn:label> ?l MINUS { ?c <urn:parent> ?s } FILTER NOT EXISTS { ?s <urn:parent> <urn:400> } }",
                "SELECT * { ?s <urn:label> ?l { SELECT ?s (COUNT(?c) AS ?n) { ?c <urn:parent> ?s } GROUP BY ?s } }",
                "SELECT DISTINCT ?o { { ?s <urn:parent> ?o } UNION { ?o <urn:label> ?s } } ORDER BY DESC(?o) LIMIT 7 OFFSET 2",
                "SELECT * { VALUES ?s { <urn:1> <urn:none> } ?s ?p ?o {} }",
                "SELECT ?l { ?s <urn:label> ?l FILTER REGEX(?l, '^(?i)TOPIC [1-3)]{2}?(7|\\\\p{Nd}9)+$') }",
                "SELECT ?l { ?s <urn:label> ?l FILTER REGEX(?l, 'C 9.9', 'i') }",
                "SELECT ?r { ?s <urn:label> ?l BIND(REPLACE(?l, '(\\\\d)\\\\1', '<$1>') AS ?r) }",
                "SELECT ?r { ?s <urn:parent> <urn:1> BIND(REGEX(?s, 'u') AS ?r) }",
                "SELECT ?r { ?s <urn:parent> <urn:1> BIND(REPLACE(STR(?s), 'N:', '', 'i') AS ?r) }"
            })
    void answersAsRdf4jsOwnStoreDoesOverTheUnion(String query) {
        var repository = new SailRepository(new MemoryStore());
        try (var connection = repository.getConnection()) {
            connection.add(triples(0, 1000));
            List<BindingSet> expected =
                    QueryResults.asList(connection.prepareTupleQuery(query).evaluate());

            assertThat(sorted(run(query))).isNotEmpty().isEqualTo(sorted(expected));
        } finally {
            repository.shutDown();
        }
    }

    private static List<String> sorted(List<BindingSet> rows) {
        return rows.stream()
                .map(row -> row.getBindingNames().stream()
                        .filter(name -> row.getValue(name) != null)
                        .sorted()
                        .map(name -> name + row.getValue(name))
                        .collect(joining()))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "SELECT * { GRAPH ?g { ?s ?p ?o } }, 2400",
        "SELECT * { GRAPH <urn:two> { ?s ?p ?o } }, 1200",
        "SELECT * FROM <urn:one> FROM <urn:two> { ?s ?p ?o }, 2000",
        "SELECT * FROM <urn:one> { GRAPH ?g { ?s ?p ?o } }, 0",
        "SELECT * FROM NAMED <urn:one> { ?s ?p ?o }, 0",
        "SELECT * FROM <urn:none> { ?s ?p ?o }, 0",
        "SELECT * { GRAPH <urn:topicary:default-graph> { ?s ?p ?o } }, 0",
        "DESCRIBE <urn:450>, 4"
    })
    void namedGraphsStayApartAndTheDefaultOneHasNoDuplicates(String query, int rows) {
        assertThat(run(query)).hasSize(rows);
    }

    static Stream<String> endless() {
        String table = IntStream.range(0, 100).mapToObj(String::valueOf).collect(joining(" ", "{", "}"));
        return Stream.of(
                "SELECT (COUNT(*) AS ?n) " + CROSS,
                "SELECT * " + CROSS + " ORDER BY ?c LIMIT 1",
                "ASK { " + CROSS + " FILTER(STRLEN(CONCAT(STR(?c), STR(?f), STR(?i))) = 0) }",
                "SELECT (COUNT(*) AS ?n) { " + repeated("VALUES ?v# " + table, 8) + " }",
                "SELECT (COUNT(*) AS ?n) { " + repeated("?s# (<urn:parent>|<urn:label>) ?o# .", 40) + " }",
                "ASK { FILTER REGEX('" + "a".repeat(60) + "', '(.*a){30}b') }",
                "ASK { FILTER REGEX('', '" + "(|)".repeat(60) + "x?(?!)') }",
                "ASK { FILTER REGEX('', '" + "^?".repeat(60) + "(?!)') }",
                "SELECT (REPLACE('" + "a".repeat(60) + "', '(.*a){30}b', '') AS ?r) {}");
    }

    @ParameterizedTest
    @MethodSource("endless")
    void stopsWhenItsTimeIsUp(String query) {
        assertThatThrownBy(() -> run(query, 200))
                .satisfies(failure -> assertThat(
                                ProblemException.behind(failure).orElseThrow().detail())
                        .isEqualTo("out of time"));
    }

    static Stream<String> greedy() {
        return Stream.of(
                "SELECT * " + CROSS + " ORDER BY ?c",
                "SELECT * " + CROSS + " ORDER BY ?c LIMIT 1 OFFSET 900000000",
                "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT * " + CROSS + " }",
                "SELECT ?a " + CROSS + " GROUP BY ?a ?d ?g",
                "SELECT (COUNT(DISTINCT *) AS ?n) " + CROSS,
                "SELECT (COUNT(DISTINCT CONCAT(STR(?a), STR(?d), STR(?g))) AS ?n) " + CROSS,
                "SELECT (GROUP_CONCAT(?c) AS ?all) " + CROSS,
                "SELECT (GROUP_CONCAT('x') AS ?all) " + CROSS,
                "ASK { ?a ?b ?c MINUS " + CROSS + " }",
                "ASK { ?a ?b ?c OPTIONAL { SELECT ?a " + CROSS + " } }",
                "SELECT (COUNT(*) AS ?n) { { SELECT ?a " + CROSS + " } { SELECT ?d " + CROSS + " } }",
                "SELECT (COUNT(*) AS ?n) { ?a (<urn:parent>|^<urn:parent>)+ ?b }",
                "SELECT * { BIND('xx' AS ?v0) " + chained("CONCAT(?v#, ?v#)") + " }",
                "SELECT * { BIND('xx' AS ?v0) " + chained("REPLACE(?v#, 'x', ?v#)") + " }",
                "SELECT * { BIND(99 AS ?v0) " + chained("?v# * ?v#") + " }",
                "SELECT ('1e999999999'^^<http://www.w3.org/2001/XMLSchema#decimal> + 1 AS ?n) {}");
    }

    @ParameterizedTest
    @MethodSource("greedy")
    void stopsBeforeItFillsTheMemory(String query) {
        assertThatThrownBy(() -> run(query, 120_000))
                .satisfies(failure -> assertThat(
                                ProblemException.behind(failure).orElseThrow().detail())
                        .contains("the limit of"));
    }

    @Test
    void whatIsOnlyStreamedOrHeldBrieflyCostsNoMemory() {
        assertThat(run("SELECT ?b (COUNT(*) AS ?n) { ?a ?b ?c . ?d <urn:parent>/<urn:parent>+ <urn:20> } GROUP BY ?b"))
                .hasSize(2);
        assertThat(run("SELECT * { ?a <urn:label> ?c . ?d <urn:parent>+ <urn:8> } ORDER BY ?c LIMIT 3"))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ASK { SERVICE SILENT <urn:x> { ?s ?p ?o } }",
                "ASK { FILTER EXISTS { SERVICE ?x { ?s ?p ?o } } }"
            })
    void serviceIsRefusedBeforeAnythingRuns(String query) {
        assertThatThrownBy(() -> new SafeQuery(query)).hasMessageContaining("SERVICE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOAD <urn:x>", "ASK { '", "ASK { ?s x:y ?o }", "ASK { \\uZZZZ }", ""})
    void whatIsNoQueryIsRefusedInPlainWords(String text) {
        assertThatThrownBy(() -> new SafeQuery(text))
                .isInstanceOf(ProblemException.class)
                .message()
                .doesNotContain("org.eclipse");
    }

    private static String repeated(String template, int times) {
        return IntStream.range(0, times)
                .mapToObj(n -> template.replace("#", String.valueOf(n)))
                .collect(joining(" "));
    }

    private static String chained(String expression) {
        return IntStream.range(0, 40)
                .mapToObj(n -> "BIND(" + expression.replace("#", String.valueOf(n)) + " AS ?v" + (n + 1) + ")")
                .collect(joining(" "));
    }
}
