package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.topicary.contracts.Json;
import org.topicary.testing.LongTests;
import org.topicary.testing.TestData;

/** A real API server knows rules that no model has: of names, selectors, quantities and the rights of pods. */
@Tag(LongTests.CLUSTER)
class AdmissionIT {
    private static ApiServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        server = new ApiServer(folder);
        server.start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @MethodSource("org.topicary.e2e.Manifests#overlays")
    void anOverlayIsAdmittedToARestrictedNamespace(Path overlay) throws Exception {
        List<JsonNode> objects = withNamespace(Manifests.render(overlay));

        assertThat(server.apply(objects).succeeded().lines()).hasSameSizeAs(objects);
    }

    @Test
    void aPodWithMoreRightsOrASelectorThatMissesItIsNot() throws Exception {
        Manifests staging = Manifests.render(TestData.checkout().resolve("k8s/overlays/staging"));
        ((ObjectNode) staging.one("Deployment", "gateway-service").at("/spec/template/spec/securityContext"))
                .put("runAsNonRoot", false);
        ((ObjectNode) staging.one("Deployment", "mapping-service").at("/spec/template/metadata/labels")).removeAll();

        assertThat(server.apply(withNamespace(staging)).failed())
                .contains("would violate PodSecurity", "`selector` does not match template `labels`");
    }

    /** The operators' own kinds are left out, since their definitions come with the operators. */
    private static List<JsonNode> withNamespace(Manifests manifests) {
        JsonNode namespace =
                Json.read("""
                {"apiVersion": "v1", "kind": "Namespace",
                 "metadata": {"name": %s, "labels": {"pod-security.kubernetes.io/warn": "restricted"}}}
                """.formatted(manifests.documents().get(0).at("/metadata/namespace")), JsonNode.class);
        return Stream.concat(Stream.of(namespace), manifests.documents().stream())
                .filter(object -> !object.path("apiVersion").asText().matches(".*\\.(strimzi|cnpg)\\.io/.*"))
                .toList();
    }
}
