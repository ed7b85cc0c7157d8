package org.topicary.e2e;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.IOException;
import java.io.StringReader;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.util.RDFCollections;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.testing.TestData;

/** The W3C's protocol tests, read from their manifest. Each of their graphs is loaded as a release, and named as one. */
@ExtendWith(SharedStack.class)
class SparqlProtocolIT {
    private static final String MF = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
    private static final String HT = "http://www.w3.org/2011/http#";
    private static final String CNT = "http://www.w3.org/2011/content#";

    private final Stack stack;
    private final Map<String, String> graphs = new HashMap<>();
    private Model manifest;

    SparqlProtocolIT(Stack stack) {
        this.stack = stack;
    }

    @TestFactory
    Stream<DynamicTest> queriesPassAndUpdatesAreRefused() throws IOException {
        Path folder = TestData.file("sparql-protocol");
        manifest = Rio.parse(
                new StringReader(Files.readString(folder.resolve("manifest.ttl"))),
                "http://example.org/",
                RDFFormat.TURTLE);
        for (String data : List.of("data1", "data2", "data3")) {
            String id =
                    Loads.text(stack, Schemes.turtle("root", "leaf") + Files.readString(folder.resolve(data + ".nt")));
            graphs.put(
                    "-graph-uri=" + Stack.encode("http://kasei.us/2009/09/sparql/data/" + data + ".rdf"),
                    "-graph-uri=urn:topicary:release:" + id + ":1.0");
        }
        Set<Resource> tests =
                manifest.filter(null, RDF.TYPE, iri(MF + "ProtocolTest")).subjects();

        assertThat(tests).hasSize(34);
        return tests.stream()
                .map(IRI.class::cast)
                .map(test -> DynamicTest.dynamicTest(test.getLocalName(), () -> {
                    Resource request =
                            list(node(test, MF + "action"), HT + "requests").get(0);
                    HttpResponse<String> response = send(request);
                    if (test.getLocalName().startsWith("query")) {
                        assertAnswered(node(request, HT + "resp"), response);
                    } else {
                        assertThat(response.statusCode()).as(response.body()).isBetween(400, 499);
                    }
                }));
    }

    private HttpResponse<String> send(Resource request) {
        String path = text(request, HT + "absolutePath");
        for (var graph : graphs.entrySet()) {
            path = path.replace(graph.getKey(), graph.getValue());
        }
        HttpRequest.Builder http = stack.request(path);
        list(request, HT + "headers")
                .forEach(header -> http.header(text(header, HT + "fieldName"), text(header, HT + "fieldValue")));
        Resource body = node(request, HT + "body");
        return Stack.send(http.method(
                text(request, HT + "methodName"),
                body == null
                        ? BodyPublishers.noBody()
                        : BodyPublishers.ofString(
                                text(body, CNT + "chars"), Charset.forName(text(body, CNT + "characterEncoding")))));
    }

    private void assertAnswered(Resource expected, HttpResponse<String> response) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        String type = response.headers().firstValue("Content-Type").orElseThrow();
        switch (text(expected, MF + "expectedFormat")) {
            case "RDF" ->
                Rio.parse(
                        new StringReader(response.body()),
                        Rio.getParserFormatForMIMEType(type).orElseThrow());
            case "tabular" ->
                assertThat(Stack.json(response).at("/results/bindings")).hasSize(1);
            default ->
                assertThat(Stack.json(response).path("boolean").toString())
                        .isEqualTo(requireNonNullElse(text(expected, MF + "expectedBoolean"), "true"));
        }
    }

    private Resource node(Resource subject, String property) {
        return Models.getPropertyResource(manifest, subject, iri(property)).orElse(null);
    }

    private String text(Resource subject, String property) {
        return Models.getPropertyString(manifest, subject, iri(property)).orElse(null);
    }

    private List<Resource> list(Resource subject, String property) {
        return RDFCollections.asValues(
                        manifest, requireNonNullElse(node(subject, property), RDF.NIL), new ArrayList<>())
                .stream()
                .map(Resource.class::cast)
                .toList();
    }
}
