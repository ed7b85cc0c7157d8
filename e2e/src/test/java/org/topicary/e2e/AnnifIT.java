package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;

@ExtendWith(SharedStack.class)
class AnnifIT {
    private static final String PROJECT = "/annif/v1/projects/starter";
    private static final String[] FORM = {
        "Content-Type", "application/x-www-form-urlencoded", "Origin", "http://repository.example"
    };
    private static final String[] JSON = {"Content-Type", "application/json"};

    private final Stack stack;

    AnnifIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void schemesAreProjects() {
        JsonNode project = Stack.json(stack.get(PROJECT));

        assertThat(Stack.json(stack.get("/annif/v1/")).fieldNames())
                .toIterable()
                .containsExactly("title", "version");
        assertThat(project.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "project_id",
                        "name",
                        "language",
                        "backend",
                        "vocab",
                        "vocab_language",
                        "is_trained",
                        "modification_time");
        assertThat(Stack.json(stack.get("/annif/v1/vocabs")).path("vocabs")).contains(project.path("vocab"));
        assertThat(Stack.json(stack.get("/annif/v1/projects")).path("projects")).contains(project);
        assertThat(Stack.problem(404, stack.get("/annif/v1/projects/none"))).contains("none");
    }

    @Test
    void suggestTakesAFormFromAnySite() {
        var response = stack.post(
                PROJECT + "/suggest", "text=Collaborative+filtering+for+films&limit=2&project=ignored", FORM);
        JsonNode results = Stack.json(response).path("results");

        assertThat(results).hasSize(2);
        assertThat(results.path(0).fieldNames()).toIterable().containsExactly("uri", "label", "notation", "score");
        assertThat(results.at("/0/label").asText()).isEqualTo("collaborative filtering");
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isPresent();
        assertThat(stack.post(PROJECT + "/suggest", "text=", FORM).body()).isEqualTo("{\"results\":[]}");
        assertThat(Stack.problem(400, stack.post(PROJECT + "/suggest", "text=x&threshold=high", FORM)))
                .contains("threshold");
    }

    @Test
    void aSchemesProjectTakesAnyLanguageAndALimitOfZero() {
        assertThat(stack.post(PROJECT + "/suggest", "text=Ray+tracing&language=fi", FORM)
                        .body())
                .contains("ray tracing");
        assertThat(stack.post(PROJECT + "/suggest", "text=Ray+tracing&limit=0", FORM)
                        .body())
                .isEqualTo("{\"results\":[]}");
    }

    @Test
    void aLanguageIsDetectedAmongThoseNamedOrIsNoneOfThem() {
        Function<String, HttpResponse<String>> detect = languages -> stack.post(
                "/annif/v1/detect-language",
                "{\"text\": \"Die Katze schläft auf dem warmen Ofen.\", \"languages\": [" + languages + "]}",
                JSON);

        assertThat(Stack.json(detect.apply("\"en\", \"de\"")).findValuesAsText("language"))
                .containsExactly("de", "en", "null");
        assertThat(Stack.json(detect.apply("\"en\"")).findValuesAsText("language"))
                .containsExactly("null", "en");
        assertThat(Stack.problem(400, detect.apply("\"xx\""))).contains("'xx'");
        Stack.problem(400, detect.apply(""));
    }

    @Test
    void suggestTakesAMegabyteOfText() {
        String text = "Smart contracts are programs. ".repeat(40_000);

        assertThat(stack.post(PROJECT + "/suggest", "text=" + Stack.encode(text), FORM)
                        .body())
                .contains("smart contracts");
    }

    @Test
    void suggestBatchAnswersInOrderUpToItsLimit() {
        var documents = List.of(Map.of("text", "Ray tracing", "document_id", "a"), Map.of("text", ""));
        JsonNode answer = Stack.json(
                stack.post(PROJECT + "/suggest-batch?limit=1", Json.write(Map.of("documents", documents)), JSON));

        assertThat(answer.findValuesAsText("label")).containsExactly("ray tracing");
        assertThat(answer.findValuesAsText("document_id")).containsExactly("a", "null");
        Stack.problem(
                400,
                stack.post(
                        PROJECT + "/suggest-batch",
                        Json.write(Map.of("documents", Collections.nCopies(33, documents.get(0)))),
                        JSON));
    }
}
