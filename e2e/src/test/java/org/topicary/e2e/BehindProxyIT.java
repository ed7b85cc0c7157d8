package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A gateway that is set up for a proxy, whose headers the tests write. */
@ExtendWith(SharedStack.class)
class BehindProxyIT {
    private static Stack stack;
    private static Replica gateway;

    @BeforeAll
    static void start(Stack shared) throws IOException {
        stack = shared;
        gateway = new Replica(
                stack,
                "gateway",
                Map.of(
                        "TOPICARY_OIDC_ISSUER",
                        Stack.json(stack.get("/api/v1/sign-in")).path("issuer").asText(),
                        "TOPICARY_OIDC_LOGIN_CLIENT_ID",
                        "command-line",
                        "TOPICARY_OIDC_CLIENT_SECRET",
                        "secret",
                        "TOPICARY_OIDC_SCOPES",
                        "openid api://topicary/access",
                        "TOPICARY_BEHIND_PROXY",
                        "true",
                        "TOPICARY_PROXY_METRICS",
                        "false",
                        "TOPICARY_RATE_CLASSIFICATIONS",
                        "1",
                        "TOPICARY_RATE_RENEWALS",
                        "1"));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @Test
    void aCallerIsLimitedByTheAddressInEitherHeaderAndCannotOverruleXForwardedFor() {
        assertThat(classify("Forwarded", "for=192.0.2.1;proto=https")).isEqualTo(200);
        assertThat(classify("Forwarded", "for=192.0.2.2")).isEqualTo(200);
        assertThat(classify("X-Forwarded-For", "192.0.2.1")).isEqualTo(429);
        assertThat(classify("X-Forwarded-For", "192.0.2.2", "Forwarded", "for=192.0.2.3"))
                .isEqualTo(429);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/q/metrics", "/q/metrics/", "/q/metrics/prometheus", "//q/./%6detrics"})
    void theMetricsAreNotServedThroughTheProxy(String path) {
        assertThat(stack.get(gateway.url() + "/q/metrics").body()).contains("jvm_memory");

        Stack.problem(403, stack.get(gateway.url() + path, "X-Forwarded-For", "192.0.2.4"));
        Stack.problem(403, stack.get(gateway.url() + path, "Forwarded", "for=192.0.2.4"));
    }

    @Test
    void aJunkSessionNeverReachesTheProviderAndAnExpiredOneOnlyWithinItsAddressesLimit() {
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-11", Map.of(), "topicary", -60);
            String expired = provider.token();

            visit("192.0.2.5", "junk", "made-up-1");
            assertThat(provider.requestsWith("made-up")).isEmpty();

            visit("192.0.2.5", expired, "made-up-2");
            visit("192.0.2.5", expired, "made-up-3");
            assertThat(provider.requestsWith("made-up")).hasSize(1);

            visit("192.0.2.6", expired, "made-up-4");
            assertThat(provider.requestsWith("made-up")).hasSize(1);
        }
    }

    /** Okta refuses a request that has both. */
    @Test
    void aClientWithASecretSendsBasicAuthenticationAndNoIdInTheBody() {
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-12", Map.of(), "topicary", -60);

            visit("192.0.2.7", provider.token(), "made-up-5");

            assertThat(provider.requestsWith("made-up-5")).singleElement().satisfies(renewal -> {
                assertThat(renewal.authorization())
                        .isEqualTo("Basic " + Base64.getEncoder().encodeToString("topicary:secret".getBytes(UTF_8)));
                assertThat(renewal.body()).doesNotContain("client_id", "client_secret");
            });
        }
    }

    @Test
    void theCommandLineCanHaveAClientOfItsOwnAndIsToldTheApisScope() {
        assertThat(stack.get(gateway.url() + "/api/v1/sign-in").body())
                .contains("\"clientId\":\"command-line\"", "api://topicary/access");
    }

    private static int classify(String... headers) {
        return stack.post(gateway.url() + "/api/v1/schemes/starter/classify?mode=fast", BatchIT.paper(0), headers)
                .statusCode();
    }

    private static void visit(String address, String session, String refresh) {
        int port = URI.create(gateway.url()).getPort();
        String cookies = "topicary-session-%d=%s; topicary-refresh-%d=%s".formatted(port, session, port, refresh);
        assertThat(stack.get(gateway.url() + "/", "X-Forwarded-For", address, "Cookie", cookies)
                        .body())
                .contains("Sign in");
    }
}
