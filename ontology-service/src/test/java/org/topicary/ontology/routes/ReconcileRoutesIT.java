package org.topicary.ontology.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.json;
import static org.topicary.routetesting.Answers.problem;
import static org.topicary.routetesting.ApiCaller.encode;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.SchemeEditor;

/** The Reconciliation API, called as OpenRefine calls it. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class ReconcileRoutesIT {
    private String service;

    @BeforeEach
    void loadAScheme() {
        service = "/reconcile/"
                + new SchemeEditor("loader")
                        .loadNew("id,label,parent\n1,islands,\n2,languages,\n3,Java,1\n4,Java,2\n5,C++,2\n");
    }

    @Test
    void onlyAnExactAndUnrivalledCandidateIsAMatch() {
        String queries = """
                {"exact": {"query": "Island"}, "typo": {"query": "langauges", "limit": 1}, "twice": {"query": "java"},
                 "told": {"query": "java", "properties": [{"pid": "broader", "v": "languages"}]}, "none": {"query": ""}}""";
        JsonNode answer = json(post("queries", queries));

        assertThat(Stream.of("exact", "typo", "twice", "told")
                        .map(key -> answer.at("/" + key + "/result/0/match").asBoolean()))
                .containsExactly(true, false, false, true);
        assertThat(answer.at("/typo/result/0/name").asText()).isEqualTo("languages");
        assertThat(answer.at("/told/result/0/id").asText()).endsWith("/4");
        assertThat(answer.at("/none/result")).isEmpty();
        assertThat(json(ApiCaller.anonymous().get(service + "?queries=" + encode(queries))))
                .isEqualTo(answer);
    }

    @Test
    void aColumnIsExtended() {
        JsonNode rows = json(post("extend", """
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
        assertThat(problem(400, post("queries", queries))).isNotBlank();
    }

    private Response post(String field, String json) {
        return ApiCaller.anonymous().given().formParam(field, encode(json)).post(service);
    }
}
