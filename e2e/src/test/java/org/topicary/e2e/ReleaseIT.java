package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.status.ServiceStatus;

@ExtendWith(SharedStack.class)
class ReleaseIT {
    private final Stack stack;

    ReleaseIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void theStarterSchemeIsOneHierarchyOfHundredsOfTopics() {
        JsonNode starter = stack.data("{ scheme(id: \"starter\") { title topicCount labelCount rootCount } }")
                .path("scheme");

        assertThat(starter.path("topicCount").asInt())
                .isGreaterThan(400)
                .isLessThan(starter.path("labelCount").asInt());
        assertThat(starter.path("rootCount").asInt()).isOne();
        assertThat(starter.path("title").asText()).contains("model-written");
    }

    @Test
    void everyServiceSwapsInTheNextReleaseAndTheOldOneStaysReadable() throws Exception {
        String scheme = Schemes.load(stack, "animals", "quaggas");
        try (var releases = new Subscription(
                stack, "subscription { released(scheme: \"" + scheme + "\") { version } }", Map.of())) {
            stack.run("load", stack.file("next.ttl", Schemes.turtle("animals", "axolotls")), "--as", scheme)
                    .succeeded();

            assertThat(releases.next().at("/payload/data/released/version").asText())
                    .isEqualTo("2.0");
        }

        assertThat(Json.read(stack.get("/api/v1/status").body(), ServiceStatus[].class))
                .hasSize(4)
                .allMatch(service -> service.releases().stream()
                        .anyMatch(release -> release.scheme().equals(scheme) && release.number() == 2));
        assertThat(found(scheme, "")).contains("axolotls").doesNotContain("quaggas");
        assertThat(found(scheme, "?version=1.0")).contains("quaggas").doesNotContain("axolotls");
        assertThat(ask("ASK { ?topic ?label 'axolotls' }")).isTrue();
        assertThat(ask("ASK { ?topic ?label 'quaggas' }")).isFalse();
    }

    @Test
    void aMalformedFileIsRefusedWithItsLineAndChangesNothing() throws IOException {
        String scheme = Schemes.load(stack, "animals", "cats");
        String whole = Schemes.turtle("animals", "cats", "dogs");

        assertThat(stack.run("load", stack.file("cut.ttl", whole.substring(0, whole.length() - 8)), "--as", scheme)
                        .failed())
                .contains("cut.ttl, line 5");
        assertThat(Stack.json(stack.get("/api/v1/schemes/" + scheme))
                        .path("version")
                        .asText())
                .isEqualTo("1.0");
    }

    @Test
    void theCommandDownloadsAUrl() throws IOException {
        byte[] file = Schemes.turtle("plants", "ferns").getBytes(UTF_8);
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/plants.ttl", exchange -> {
            exchange.sendResponseHeaders(200, file.length);
            exchange.getResponseBody().write(file);
            exchange.close();
        });
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            assertThat(stack.run("load", site + "/plants.ttl", "--as", Stack.newId("plants"))
                            .succeeded())
                    .contains("2 topics");
            assertThat(stack.run("load", site + "/gone.ttl", "--as", "gone").failed())
                    .contains("status 404");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anEditorLoadsThroughGraphqlAndFollowsTheJobWhichNobodyElseSees() throws Exception {
        String mutation = "mutation { loadScheme(id: \"%s\", content: %s) { id } }"
                .formatted(Stack.newId("birds"), Json.write(Schemes.turtle("birds", "owls")));
        String job = stack.data(mutation, stack.as("ada", "editor"))
                .at("/loadScheme/id")
                .asText();

        try (var progress = new Subscription(
                stack,
                "subscription { jobProgress(id: \"" + job + "\") { status } }",
                Map.of("Authorization", "Bearer " + stack.token("ada", "editor")))) {
            assertThat(progress.untilComplete())
                    .last()
                    .extracting(event -> event.at("/jobProgress/status").asText())
                    .isEqualTo("SUCCEEDED");
        }
        assertThat(stack.run("job", "show", job).succeeded()).contains("\"topicCount\":2");
        Stack.problem(404, stack.get("/api/v1/jobs/" + job, stack.as("bob", "editor")));
        Stack.problem(401, stack.get("/api/v1/jobs/" + job));
    }

    private List<String> found(String scheme, String query) {
        return Stack.json(stack.post(
                        "/api/v1/schemes/" + scheme + "/classify" + query, "{\"title\": \"Quaggas and axolotls\"}"))
                .findValuesAsText("label");
    }

    private boolean ask(String query) {
        return Stack.json(stack.get("/sparql?query=" + Stack.encode(query)))
                .path("boolean")
                .asBoolean();
    }
}
