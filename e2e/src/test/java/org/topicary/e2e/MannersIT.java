package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Invocation;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;

/** What RequestsTest shows of one service, through the gateway and on the real routes. */
@ExtendWith(SharedStack.class)
class MannersIT {
    @jakarta.ws.rs.Path("/api/v1/schemes/starter/classify")
    interface MistypedRoutes {
        @POST
        Uni<Classification> classify(@RestQuery String mode, @RestQuery double treshold, byte[] paper);
    }

    private static final String CLASSIFY = "/api/v1/schemes/starter/classify?mode=fast";

    private final Stack stack;

    MannersIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void aRecordIsJsonOrNothing() {
        Stack.problem(406, stack.post(CLASSIFY, BatchIT.paper(0), "Accept", "application/xml"));
        for (String path : List.of("status", "schemes", "schemes/starter/roots", "mappings", "conferences")) {
            Stack.problem(406, stack.get("/api/v1/" + path, "Accept", "text/plain"));
            assertThat(Stack.json(stack.get("/api/v1/" + path, "Accept", "text/html,*/*;q=0.8"))
                            .isArray())
                    .isTrue();
        }
    }

    @Test
    void aMistypedParameterIsIgnoredWithAWarningThatTheCommandLinePrints() {
        var said = new ByteArrayOutputStream();

        Classification result = Invocation.of(Map.of(), OutputStream.nullOutputStream(), said)
                .call(() -> new Api(stack.url(), null)
                        .call(
                                MistypedRoutes.class,
                                routes -> routes.classify(
                                        "fast", 0.99, BatchIT.paper(0).getBytes(UTF_8))));

        assertThat(result.topics()).isNotEmpty();
        assertThat(said.toString(UTF_8)).contains("warning: The unknown parameter 'treshold'", "'threshold'");
    }

    @Test
    void anUnknownFieldOfAnEditIsNamed() {
        String scheme = Loads.text(stack, Schemes.turtle("animals", "cats"));

        HttpResponse<String> answer = stack.post(
                "/api/v1/schemes/" + scheme + "/draft/changes",
                "{\"edits\": [{\"action\": \"ADD_TOPIC\", \"topic\": \"dogs\", \"parent\": \"animals\"}]}",
                stack.as("ada", "editor"));

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        assertThat(answer.headers().allValues("Warning"))
                .singleElement()
                .asString()
                .contains("unknown field 'parent'");
    }

    @Test
    void theGatewaysMetricsNameTheServicesRoutesAndNoCollection() {
        for (int i = 0; i < 120; i++) {
            stack.get("/api/v1/collections/embargoed-" + i);
        }
        stack.get("/api/v1/jobs/classifier-embargoed", "Authorization", "Bearer forged");
        stack.get("/collections/embargoed");
        stack.get("/api/v1/schemes/starter/usage");
        stack.graphql("{ schemes { id } }");

        await().untilAsserted(() -> assertThat(stack.get("/q/metrics").body())
                .contains(
                        "uri=\"/api/v1/collections/{collection}\"",
                        "uri=\"/api/v1/schemes/{scheme}/usage\"",
                        "uri=\"/graphql\""));
        assertThat(stack.get("/q/metrics").body()).doesNotContain("embargoed");
    }

    /** Without the papers' weight, all 60 would fit into the 1,200 a minute. Each is refused cheaply, for its scheme. */
    @Test
    void eachPaperOfAnnifsBatchCountsAgainstTheAllowance() {
        String[] user = stack.as(Stack.newId("eager"), "contributor");
        Map<String, Object> batch = Map.of("documents", Collections.nCopies(32, Map.of("text", "cats")));
        var request = stack.request("/annif/v1/projects/none/suggest-batch", user)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Json.write(batch)));

        List<Integer> statuses = Client.atOnce(Collections.nCopies(60, () -> Stack.send(request)));

        assertThat(statuses).containsOnly(404, 429);
        assertThat(Collections.frequency(statuses, 404)).isGreaterThanOrEqualTo(1200 / 32);
    }

    @Test
    void aFloodOfVariablesIsRefusedUnread() {
        Map<String, Integer> many = IntStream.range(0, 5001).boxed().collect(toMap(i -> "v" + i, i -> i));
        for (Object variables : List.of(many, Map.of("v", Collections.nCopies(50_000, 1)))) {
            String request = Json.write(Map.of("query", "{ schemes { id } }", "variables", variables));

            JsonNode answer = Stack.json(stack.post("/graphql", request, "Content-Type", "application/json"));

            assertThat(answer.at("/errors/0/extensions/code").asText()).isEqualTo("limit-exceeded");
        }
    }

    @Test
    void aMappingsLinksCostACall() {
        String links = IntStream.range(0, 100)
                .mapToObj(i -> "n" + i + ": network { __typename }")
                .collect(joining(" "));
        String source = Loads.text(stack, Schemes.turtle("animals", "cats"));
        Client editor = Client.of(stack, "ada", "editor");
        editor.call("POST", "mappings/" + source + "/starter/links", Map.of("source", "cats"), JsonNode.class);

        JsonNode answer =
                stack.graphql("{ mapping(source: \"" + source + "\", target: \"starter\") { " + links + " } }");

        assertThat(answer.at("/errors/0/extensions/code").asText())
                .as(answer.toString())
                .isEqualTo("limit-exceeded");
    }
}
