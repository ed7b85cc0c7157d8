package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.testing.AwkwardScheme.NAMESPACE;
import static org.topicary.testing.AwkwardScheme.SIZE;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.topicary.testing.AwkwardScheme;

/** {@link AwkwardScheme} in the portal and in GraphQL. */
@ExtendWith(SharedStack.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AwkwardSchemesIT {

    private final Stack stack;
    private final String[] editor;
    private final String id;

    AwkwardSchemesIT(Stack stack) {
        this.stack = stack;
        this.editor = stack.as("loader", "editor");
        this.id = Loads.text(stack, AwkwardScheme.triples());
    }

    @ParameterizedTest
    @MethodSource("org.topicary.testing.AwkwardScheme#namesAndSlugs")
    void everyTopicHasItsPagesAndItsFields(String name, String slug) {
        String iri = NAMESPACE + name;
        String page = "/schemes/" + id + "/topics/" + slug;

        assertThat(get(page).body()).contains(iri);
        assertThat(get(page + ".jsonld").body()).contains(iri);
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
}
