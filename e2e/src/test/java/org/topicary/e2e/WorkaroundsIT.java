package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Holds the gateway's {@code workaround} package to its purposes, which an upgrade of Quarkus may defeat without a word. */
@ExtendWith(SharedStack.class)
class WorkaroundsIT {
    @Test
    void aSyntaxErrorHasACodeAndAPlace(Stack stack) {
        JsonNode error = stack.graphql("{\n  schemes { id ] }").at("/errors/0");

        assertThat(error.at("/extensions/code").asText()).isEqualTo("invalid-input");
        assertThat(error.at("/locations/0/line").asInt()).isEqualTo(2);
    }

    @Test
    void anOpenWebSocketDoesNotHoldUpAShutdown(Stack stack) throws IOException {
        var gateway = new Replica(stack, "gateway", Map.of());
        try (gateway) {
            HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .subprotocols("graphql-transport-ws")
                    .buildAsync(
                            URI.create(gateway.url().replace("http", "ws") + "/graphql"), new WebSocket.Listener() {})
                    .join();
        }

        assertThat(gateway.log()).contains("gateway stopped").doesNotContain("Timed out waiting for graceful shutdown");
    }
}
