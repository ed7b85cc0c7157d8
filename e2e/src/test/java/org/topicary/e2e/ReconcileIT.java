package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Reconciliation API, called as OpenRefine calls it. */
@ExtendWith(SharedStack.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReconcileIT {
    private final Stack stack;
    private final String service;

    ReconcileIT(Stack stack) {
        this.stack = stack;
        this.service = "/reconcile/"
                + Loads.text(stack, "id,label,parent\n1,islands,\n2,languages,\n3,Java,1\n4,Java,2\n5,C++,2\n");
    }

    @Test
    void everyAddressInTheManifestAnswers() {
        var response = stack.get(service, "Origin", "http://127.0.0.1:3333");
        JsonNode manifest = Stack.json(response);
        JsonNode suggest = manifest.at("/suggest/entity");
        String id = Stack.json(stack.get(address(suggest) + "?prefix=c%2B"))
                .at("/result/0/id")
                .asText();

        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isPresent();
        assertThat(manifest.at("/versions/0").asText()).isEqualTo("0.2");
        for (String page : List.of("/view/url", "/preview/url")) {
            assertThat(stack.get(manifest.at(page).asText().replace("{{id}}", Stack.encode(id)))
                            .body())
                    .contains("C++", "languages");
        }
        assertThat(stack.get(address(manifest.at("/suggest/property")) + "?prefix=broad")
                        .body())
                .contains("broader");
        assertThat(stack.get(address(manifest.at("/suggest/type"))).body()).contains("Concept");
        assertThat(stack.get(address(manifest.at("/extend/propose_properties")) + "?type=x")
                        .body())
                .contains("notation");
    }

    @Test
    void onlyAnExactAndUnrivalledCandidateIsAMatch() {
        String queries = """
                {"exact": {"query": "Island"}, "typo": {"query": "langauges", "limit": 1}, "twice": {"query": "java"},
                 "told": {"query": "java", "properties": [{"pid": "broader", "v": "languages"}]}, "none": {"query": ""}}""";
        JsonNode answer = Stack.json(post("queries", queries));

        assertThat(Stream.of("exact", "typo", "twice", "told")
                        .map(key -> answer.at("/" + key + "/result/0/match").asBoolean()))
                .containsExactly(true, false, false, true);
        assertThat(answer.at("/typo/result/0/name").asText()).isEqualTo("languages");
        assertThat(answer.at("/told/result/0/id").asText()).endsWith("/4");
        assertThat(answer.at("/none/result")).isEmpty();
        assertThat(Stack.json(stack.get(service + "?queries=" + Stack.encode(queries))))
                .isEqualTo(answer);
    }

    @Test
    void aColumnIsExtended() {
        JsonNode rows = Stack.json(post("extend", """
                {"ids": ["5", "gone"], "properties": [{"id": "broader"}, {"id": "notation"}]}""")).path("rows");

        assertThat(rows.at("/5/broader/0/name").asText()).isEqualTo("languages");
        assertThat(rows.at("/5/notation/0/str").asText()).isEqualTo("5");
        assertThat(rows.path("gone")).hasToString("{\"broader\":[],\"notation\":[]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "null",
                "{\"q\": 1}",
                "{\"q\": {\"query\": \"java\", \"properties\": [{\"pid\": \"x\"}]}}"
            })
    void badQueriesAreRefused(String queries) {
        assertThat(Stack.problem(400, post("queries", queries))).isNotBlank();
    }

    private HttpResponse<String> post(String field, String json) {
        return stack.post(
                service, field + "=" + Stack.encode(json), "Content-Type", "application/x-www-form-urlencoded");
    }

    private static String address(JsonNode endpoint) {
        return endpoint.path("service_url").asText()
                + endpoint.path("service_path").asText();
    }
}
