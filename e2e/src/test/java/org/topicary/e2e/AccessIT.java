package org.topicary.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;

@ExtendWith(SharedStack.class)
class AccessIT {
    private final Stack stack;

    AccessIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void loadingThroughTheGatewayNeedsTheEditorRole() throws IOException {
        String address = "/api/v1/schemes/refused/releases";
        String file = Schemes.turtle("animals", "cats");
        String expired = stack.run("token", "--user", "ada", "--role", "editor", "--hours", "-1")
                .succeeded()
                .strip();
        String forged = Stack.fresh().token("ada", "editor");

        Stack.problem(401, stack.post(address, file));
        Stack.problem(401, stack.post(address, file, "Authorization", "Bearer " + expired));
        Stack.problem(401, stack.post(address, file, "Authorization", "Bearer " + forged));
        Stack.problem(403, stack.post(address, file, stack.as("ada", "contributor")));
        Stack.problem(403, stack.post(address, file, stack.as("ada", "publisher")));
        Stack.problem(404, stack.get("/api/v1/schemes/refused"));
    }

    @Test
    void graphqlErrorsCarryTheCodesOfRest() {
        String load = "mutation { loadScheme(id: \"refused\", content: \"\") { id } }";

        assertThat(code(stack.graphql(load))).isEqualTo("unauthenticated");
        assertThat(code(stack.graphql(load, stack.as("ada", "contributor")))).isEqualTo("forbidden");
        assertThat(code(stack.graphql("{ scheme(id: \"none\") { id } }"))).isEqualTo("not-found");
        assertThat(code(stack.graphql("{ nothing }"))).isEqualTo("invalid-input");
        assertThat(code(stack.graphql("{ schemes {"))).isEqualTo("invalid-input");
    }

    @Test
    void aQueryPastALimitIsRefusedAndIntrospectionIsNot() {
        String wide =
                "{ scheme(id: \"starter\") { roots { " + "children { parents { ".repeat(6) + "label" + " }".repeat(15);

        assertThat(code(stack.graphql(wide))).isEqualTo("limit-exceeded");
        assertThat(stack.data(graphql.introspection.IntrospectionQuery.INTROSPECTION_QUERY)
                        .findValuesAsText("name"))
                .contains("Topic");
    }

    @Test
    void aQueryThatIsSentAgainTakesItsNewVariables() {
        String query = "query($label: String) { scheme(id: \"starter\") { topic(label: $label) { label } } }";

        for (String label : List.of("ray tracing", "rendering")) {
            String body = Json.write(Map.of("query", query, "variables", Map.of("label", label)));
            assertThat(Stack.json(stack.post("/graphql", body, "Content-Type", "application/json"))
                            .findValuesAsText("label"))
                    .containsExactly(label);
        }
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItsLengthIsDeclared() {
        byte[] body = new byte[50 * 1024 * 1024 + 1];
        var request = stack.request("/api/v1/schemes/starter/classify");

        assertThat(Stack.problem(413, Stack.send(request.POST(BodyPublishers.ofByteArray(body)))))
                .contains("52,428,800 bytes");
        assertThat(Stack.problem(
                        413,
                        Stack.send(request.POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))))
                .contains("52,428,800 bytes");
    }

    @Test
    void aContributorIsHeldToTheRateLimitAndAPublisherIsNot() {
        String[] contributor = stack.as(Stack.newId("eager"), "contributor");
        String query = IntStream.range(0, 90)
                .mapToObj(i -> "c" + i + ": classify(scheme: \"none\", paper: {}) { id }")
                .collect(joining(" ", "{", "}"));

        assertThat(Stream.generate(() -> stack.graphql(query, contributor))
                        .limit(100)
                        .anyMatch(answer -> answer.findValuesAsText("code").contains("rate-limited")))
                .isTrue();
        assertThat(stack.graphql(query, stack.as("press", "publisher")).findValuesAsText("code"))
                .containsOnly("not-found");
    }

    @Test
    void internalRoutesAreNotPublic() {
        assertThat(stack.get(stack.url("ontology-service") + "/internal/releases")
                        .statusCode())
                .isEqualTo(200);
        Stack.problem(404, stack.get("/internal/releases"));
        Stack.problem(404, stack.get("/api/v1/schemes/../../../internal/releases"));
    }

    @Test
    void everyProgramReportsItsHealthAndItsMetrics() {
        for (String part : Stack.PROGRAMS) {
            assertThat(Stack.json(stack.get(stack.url(part) + "/q/health"))
                            .path("status")
                            .asText())
                    .isEqualTo("UP");
            assertThat(stack.get(stack.url(part) + "/q/metrics").body()).contains("jvm_memory_used_bytes");
        }
    }

    private static String code(JsonNode answer) {
        return answer.at("/errors/0/extensions/code").asText();
    }
}
