package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The Reconciliation API's manifest, whose addresses lead to the gateway and its pages. */
@ExtendWith(SharedStack.class)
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

    private static String address(JsonNode endpoint) {
        return endpoint.path("service_url").asText()
                + endpoint.path("service_path").asText();
    }
}
