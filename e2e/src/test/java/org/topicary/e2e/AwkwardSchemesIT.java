package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.scheme.Release;

/** A cycle, a very wide and a very deep branch, and awkward IRIs, through every route about topics. */
@ExtendWith(SharedStack.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AwkwardSchemesIT {
    private static final int SIZE = 10_000;
    private static final String NAMESPACE = "http://example.org/";

    private final Stack stack;
    private final String[] editor;
    private final String id;
    private final String api;

    AwkwardSchemesIT(Stack stack) {
        this.stack = stack;
        this.editor = stack.as("loader", "editor");
        var links = new StringBuilder(link("ring1", "ring2") + link("ring2", "ring1") + link("ring1", "ring1"));
        for (int i = 1; i <= SIZE; i++) {
            links.append(link("wide" + i, "deep0")).append(link("deep" + i, "deep" + (i - 1)));
        }
        Stream.of(
                        "c%2B%2B",
                        "c++x", "tcp%2Fip", "théorie", "caf%C3%A9", "a/b/nested", "terms#hash", "node.html", "100%25")
                .forEach(name -> links.append(link(name, "deep1")));
        this.id = Loads.text(stack, links.toString());
        this.api = "/api/v1/schemes/" + id;
    }

    @ParameterizedTest
    @CsvSource({
        "ring1, ring1",
        "deep0, deep0",
        "deep10000, deep10000",
        "wide7, wide7",
        "c%2B%2B, c%2B%2B",
        "c%2B%2B, c++",
        "c++x, c++x",
        "tcp%2Fip, tcp%2Fip",
        "théorie, th%C3%A9orie",
        "caf%C3%A9, caf%C3%A9",
        "a/b/nested, nested",
        "terms#hash, hash",
        "node.html, node.html",
        "100%25, 100%25"
    })
    void everyRouteAnswers(String name, String slug) {
        String iri = NAMESPACE + name;
        String query = "?iri=" + Stack.encode(iri);
        String label = Stack.json(get(api + "/topic" + query)).path("label").asText();

        for (String list : List.of("ancestors", "descendants", "siblings", "contributors", "paths-to-roots")) {
            get(api + "/topic/" + list + query);
        }
        get(api + "/paths?to=deep5000&from=" + Stack.encode(iri));
        get(api + "/common-ancestors?topic=deep5000&topic=" + Stack.encode(iri));
        for (String address :
                List.of("/schemes/" + id + "/topics/" + slug, "/schemes/" + id + "/topics/" + slug + ".jsonld")) {
            assertThat(get(address).body()).contains(iri);
        }
        assertThat(Stack.json(get("/api/v1/search?scheme=" + id + "&q=" + Stack.encode(label)))
                        .at("/hits/0/iri")
                        .asText())
                .isEqualTo(iri);
        get("/reconcile/" + id + "/preview?id=" + Stack.encode(iri));
        assertThat(topic(iri, "iri children { iri } ancestors(first: 1) { totalCount } pathsToRoots { topics { iri } }")
                        .path("iri")
                        .asText())
                .isEqualTo(iri);
    }

    @Test
    void longListsAreWholeAcrossTheirPages() {
        var children = new HashSet<String>();
        String after = "";
        for (JsonNode page = null;
                page == null || page.at("/pageInfo/hasNextPage").asBoolean();
                after = page.at("/pageInfo/endCursor").asText()) {
            page = topic(
                            NAMESPACE + "deep0",
                            "descendants(depth: 1, first: 4000, after: \"" + after
                                    + "\") { nodes { iri } pageInfo { hasNextPage endCursor } }")
                    .path("descendants");
            children.addAll(page.findValuesAsText("iri"));
        }

        assertThat(children).hasSize(SIZE + 1);
        assertThat(topic(NAMESPACE + "deep10000", "pathsToRoots { topics { iri } }")
                        .findValues("iri"))
                .hasSize(SIZE + 1);
        assertThat(topic(NAMESPACE + "ring1", "ancestors { nodes { label } }").findValuesAsText("label"))
                .containsExactly("ring2");
    }

    @ParameterizedTest
    @CsvSource({"owl,stored", "jsonld,cso", "ttl,skos", "csv,skos"})
    void anExportLoadsAsTheSameHierarchy(String format, String model) {
        Release again = Loads.text(
                stack,
                id,
                get(api + "/export?version=1.0&format=" + format + "&model=" + model)
                        .body());

        assertThat(Stack.json(get(api + "/releases/diff?from=1.0&to=" + again.version()))
                        .findValuesAsText("aspect"))
                .isSubsetOf("LABEL");
    }

    private JsonNode topic(String iri, String fields) {
        return stack.data("{ scheme(id: \"" + id + "\") { topic(iri: \"" + iri + "\") { " + fields + " } } }", editor)
                .at("/scheme/topic");
    }

    private HttpResponse<String> get(String address) {
        var response = stack.get(address, editor);
        assertThat(response.statusCode())
                .as(() -> address + " " + response.body())
                .isEqualTo(200);
        return response;
    }

    private static String link(String child, String parent) {
        return "<" + NAMESPACE + child + "> <http://www.w3.org/2004/02/skos/core#broader> <" + NAMESPACE + parent
                + "> .\n";
    }
}
