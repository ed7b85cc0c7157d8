package org.topicary.ontology.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.json;
import static org.topicary.routetesting.Answers.problem;
import static org.topicary.routetesting.ApiCaller.encode;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;

/** The endpoint's graphs, formats and refusals. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class SparqlRoutesIT {
    private static final String LABELS = "SELECT ?l { ?s <http://www.w3.org/2000/01/rdf-schema#label> ?l } ORDER BY ?l";

    private final String root = Fixtures.newId("root");
    private String older;
    private String current;

    /** Two releases of one scheme, and another scheme with the same triples as the second. */
    @BeforeEach
    void load() {
        var editor = new SchemeEditor("loader");
        String id = editor.loadNew(Fixtures.turtle(root, "old"));
        editor.load(id, Fixtures.turtle(root, "né"));
        editor.loadNew(Fixtures.turtle(root, "né"));
        older = "urn:topicary:release:" + id + ":1.0";
        current = "urn:topicary:release:" + id + ":2.0";
    }

    @Test
    void theDefaultGraphHasEachTripleOfTheCurrentReleasesOnce() {
        assertThat(values("SELECT ?child { <http://example.org/" + root + "> ?p ?child FILTER isIRI(?child) }"))
                .containsExactly("http://example.org/n%C3%A9");
    }

    @Test
    void anOldReleaseIsStillANamedGraph() {
        assertThat(values(LABELS.replace("{", "FROM <" + older + "> {"))).containsExactly("old", root);
        assertThat(values("SELECT ?g { GRAPH ?g { <http://example.org/" + root + "> ?p <http://example.org/old> } }"))
                .containsExactly(older);
    }

    @Test
    void rowsComeInEveryFormat() {
        assertThat(ask(LABELS, "text/csv").asString()).isEqualTo("l\r\nné\r\n" + root + "\r\n");
        assertThat(ask(LABELS, "text/csv;q=0.5, text/tab-separated-values").asString())
                .startsWith("?l\n")
                .contains("né");
        assertThat(ask(LABELS, "application/sparql-results+xml").asString()).contains("<literal>né</literal>");
        assertThat(ask("ASK {}", "application/sparql-results+xml").asString()).contains("<boolean>true</boolean>");
        problem(406, ask(LABELS, "image/png"));
    }

    @Test
    void badRequestsAreNamed() {
        assertThat(problem(400, ask("ASK { SERVICE SILENT <urn:x> { ?s ?p ?o } }", "*/*")))
                .contains("SERVICE");
        assertThat(problem(400, post("ASK {}", "timeout=soon", "*/*"))).contains("seconds");
        assertThat(problem(413, ask("ASK {}" + " ".repeat(600_000), "*/*"))).contains("512 KB");
        assertThat(problem(413, ask("ASK " + "{".repeat(50_000), "*/*"))).contains("nested");
    }

    @Test
    void itIsReadOnlyAndCallsNoOtherEndpoint() {
        String service = "SELECT * { SERVICE <http://127.0.0.1:" + RestAssured.port + "/sparql> { ?s ?p ?o } }";

        problem(400, ask("DELETE WHERE { ?s ?p ?o }", "*/*"));
        assertThat(problem(
                        400,
                        ApiCaller.anonymous()
                                .given()
                                .formParam("query", encode(service))
                                .post("/sparql")))
                .contains("SERVICE");
    }

    private Response ask(String query, String accept) {
        return post(query, "default-graph-uri=" + current, accept);
    }

    private static List<String> values(String query) {
        return json(post(query, "", "*/*")).at("/results/bindings").findValuesAsText("value");
    }

    private static Response post(String query, String parameters, String accept) {
        return ApiCaller.anonymous()
                .given()
                .contentType("application/sparql-query")
                .header("Accept", accept)
                .body(query.getBytes(UTF_8))
                .post(parameters.isEmpty() ? "/sparql" : "/sparql?" + parameters);
    }
}
