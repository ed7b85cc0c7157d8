package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.topicary.contracts.user.SignIn;
import org.topicary.oidc.CodeFlow;

/** An OpenID Connect server on loopback, which signs in whoever a test has announced. */
final class IdentityProvider implements AutoCloseable {
    private static final String ISSUER_ID = "campus";

    /** The stack trusts one address, so tests that run side by side take turns at it. */
    private static final Semaphore ADDRESS = new Semaphore(1);

    private final MockOAuth2Server server =
            new MockOAuth2Server(OAuth2Config.Companion.fromJson("{\"rotateRefreshToken\": true}"));
    private final String issuer;

    /** Starts at the address that the stack was given. */
    IdentityProvider(Stack stack) {
        this.issuer = Stack.json(stack.get("/api/v1/sign-in")).path("issuer").asText();
        ADDRESS.acquireUninterruptibly();
        try {
            server.start(InetAddress.getLoopbackAddress(), URI.create(issuer).getPort());
        } catch (RuntimeException e) {
            ADDRESS.release();
            throw e;
        }
    }

    /** What makes a stack trust it. */
    static Map<String, String> settings() {
        return Map.of(
                "TOPICARY_OIDC_ISSUER",
                "http://127.0.0.1:" + Stack.freePort() + "/" + ISSUER_ID,
                "TOPICARY_OIDC_ROLE_CLAIMS",
                "groups,realm_access/roles",
                "TOPICARY_OIDC_TEAM_CLAIMS",
                "org/units",
                "TOPICARY_OIDC_ROLES",
                "steering committee=editor,presses=publisher");
    }

    /** The next sign-in is this person's. */
    void expect(String subject, Map<String, Object> claims) {
        expect(subject, claims, "topicary", 3600);
    }

    void expect(String subject, Map<String, Object> claims, String audience, long seconds) {
        server.enqueueCallback(
                new DefaultOAuth2TokenCallback(ISSUER_ID, subject, "JWT", List.of(audience), claims, seconds));
    }

    /** A token for the person who is expected, by the authorization code flow. */
    String token() {
        var flow = new CodeFlow(new SignIn(issuer, "topicary", "openid"), null);
        var attempt = CodeFlow.Attempt.fresh();
        String redirect = "http://127.0.0.1/unvisited";
        String back = Stack.send(HttpRequest.newBuilder(flow.begin(attempt, redirect)))
                .headers()
                .firstValue("Location")
                .orElseThrow();
        return flow.finish(
                        attempt,
                        redirect,
                        Stream.of(URI.create(back).getQuery().split("&"))
                                .map(pair -> pair.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
                .access();
    }

    /** A token for the machine that is expected, by the client credentials grant. */
    String machineToken() {
        String credentials = Base64.getEncoder().encodeToString("production-system:secret".getBytes(UTF_8));
        return Stack.json(Stack.send(HttpRequest.newBuilder(URI.create(issuer + "/token"))
                        .header("Authorization", "Basic " + credentials)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString("grant_type=client_credentials&scope=profile"))))
                .path("access_token")
                .asText();
    }

    /** What the provider was sent. */
    record Request(String authorization, String body) {}

    /** Of the requests since this was last asked, those that hold the text in their bodies. */
    List<Request> requestsWith(String text) {
        var requests = new ArrayList<Request>();
        try {
            while (true) {
                var sent = server.takeRequest(0, TimeUnit.SECONDS);
                requests.add(new Request(
                        sent.getHeader("Authorization"), sent.getBody().readUtf8()));
            }
        } catch (RuntimeException noMore) {
            return requests.stream()
                    .filter(request -> request.body.contains(text))
                    .toList();
        }
    }

    @Override
    public void close() {
        try {
            server.shutdown();
        } finally {
            ADDRESS.release();
        }
    }
}
