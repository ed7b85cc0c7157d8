package org.topicary.e2e;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What guards the portal, seen over plain HTTP. */
@ExtendWith(SharedStack.class)
class PortalSessionIT {
    private final Stack stack;
    private final String setCookie;
    private final String cookie;

    PortalSessionIT(Stack stack) {
        this.stack = stack;
        this.setCookie = stack.get("/sign-in/link?token=" + stack.token("press", "publisher"))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        this.cookie = setCookie.split(";", 2)[0];
    }

    @Test
    void theCookieOpensPagesAndNoApi() {
        assertThat(setCookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax");
        assertThat(stack.get("/batches", "Cookie", cookie).statusCode()).isEqualTo(200);

        Stack.problem(401, stack.get("/api/v1/batches", "Cookie", cookie));
        Stack.problem(
                401, stack.post("/api/v1/schemes/starter/batches", "{}", "Cookie", cookie, "Origin", stack.url()));
        assertThat(stack.graphql("{ batches { id } }", "Cookie", cookie).findValuesAsText("code"))
                .containsExactly("unauthenticated");
    }

    @Test
    void theSessionIsLentToAQueryThatAsksForItFromThePortalAlone() {
        String me = "{ me { name } }";
        String ask = "Topicary-Session";

        assertThat(stack.graphql(me, "Cookie", cookie, ask, "true", "Origin", stack.url())
                        .findValuesAsText("name"))
                .containsExactly("press");
        assertThat(stack.graphql(me, "Cookie", cookie, "Origin", stack.url()).findValuesAsText("name"))
                .isEmpty();
        for (String api : List.of("/graphql", "/sparql")) {
            Stack.problem(403, stack.post(api, "{}", "Cookie", cookie, ask, "true"));
            Stack.problem(403, stack.post(api, "{}", "Cookie", cookie, ask, "true", "Origin", "https://example.org"));
            Stack.problem(403, stack.post(api, "{}", "Cookie", cookie, ask, "true", "Sec-Fetch-Site", "same-site"));
            assertThat(Stack.problem(
                            401, stack.post(api, "{}", "Cookie", cookie + "x", ask, "true", "Origin", stack.url())))
                    .contains("session has ended");
        }
    }

    @Test
    void aFormCountsOnlyFromThePortalsOwnPages() {
        String upload = "/schemes/starter/batches";

        Stack.problem(403, stack.post(upload, "{}", "Cookie", cookie));
        Stack.problem(403, stack.post(upload, "{}", "Cookie", cookie, "Origin", "https://example.org"));
        Stack.problem(403, stack.post(upload, "{}", "Cookie", cookie, "Origin", "null"));
        Stack.problem(403, stack.post(upload, "{}", "Cookie", cookie, "Sec-Fetch-Site", "same-site"));
        Stack.problem(403, stack.post("/sign-out", "", "Cookie", cookie, "Sec-Fetch-Site", "cross-site"));
        assertThat(stack.post(upload, "{}", "Cookie", cookie, "Origin", stack.url())
                        .statusCode())
                .isEqualTo(202);
    }

    @Test
    void aDamagedTokenIsNoSessionAndAnotherSiteCannotSignAnybodyIn() {
        String link = "/sign-in/link?token=" + stack.token("press", "publisher");

        Stack.problem(401, stack.get(link + "x"));
        Stack.problem(403, stack.get(link, "Sec-Fetch-Site", "cross-site"));
        Stack.problem(401, stack.get("/batches", "Cookie", cookie + "x"));
        assertThat(stack.get("/", "Cookie", cookie + "x").body()).contains("Sign in");
    }

    @Test
    void aSessionOutlivesItsTokenAndAnOutageOfTheProvider() {
        Map<String, String> jar;
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-8", Map.of("name", "A Reader"), "topicary", -60);
            String expired = provider.token();
            provider.expect("id-8", Map.of("name", "A Reader"));
            jar = signInAtTheProvider();
            jar.put(cookie.split("=", 2)[0], expired);

            HttpResponse<String> renewed = visit("/contributions", jar);
            assertThat(renewed.body()).contains("A Reader");
            assertThat(cookies(renewed).values()).hasSize(2).doesNotContainAnyElementsOf(jar.values());
            assertThat(cookies(visit("/", jar)))
                    .as("a second request with the spent refresh token")
                    .isEqualTo(cookies(renewed));

            jar.putAll(cookies(renewed));
            assertThat(cookies(visit("/sign-in/link?token=" + stack.token("press", "publisher"), jar)))
                    .as("somebody else's sign-in")
                    .containsEntry("topicary-refresh-" + stack.port, "");
            jar.put(cookie.split("=", 2)[0], expired);
        }

        HttpResponse<String> inTheOutage = visit("/", jar);
        assertThat(inTheOutage.body()).contains("Sign in");
        assertThat(cookies(inTheOutage)).isEmpty();
    }

    @Test
    void signingOutEndsTheSessionOnEveryReplicaAndNoOtherSession() throws IOException {
        String token = stack.keys().token("leaver", List.of("publisher"), Duration.ofHours(1));
        String other = stack.keys().token("leaver", List.of("publisher"), Duration.ofHours(1));
        Map<String, String> jar = cookies(stack.get("/sign-in/link?token=" + token));
        try (var replica = new Replica(stack, "gateway", Map.of())) {
            IntSupplier atTheReplica = () -> stack.get(replica.url() + "/api/v1/me", "Authorization", "Bearer " + token)
                    .statusCode();
            assertThat(atTheReplica.getAsInt()).isEqualTo(200);

            assertThat(location(signOut(jar))).isEqualTo("/");

            Stack.problem(401, visit("/batches", jar));
            Stack.problem(401, stack.get("/sign-in/link?token=" + token));
            Stack.problem(401, stack.get("/api/v1/batches", "Authorization", "Bearer " + token));
            Stack.problem(401, stack.get("/api/v1/batches", "Authorization", "Bearer " + token + "="));
            await().atMost(Duration.ofMinutes(1)).until(() -> atTheReplica.getAsInt() == 401);
        }
        assertThat(stack.get("/api/v1/batches", "Authorization", "Bearer " + other)
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void signingOutRevokesTheRefreshTokenAndLeadsThroughTheProvidersLogout() {
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-9", Map.of("name", "A Leaver"), "topicary", -60);
            String expired = provider.token();
            provider.expect("id-9", Map.of("name", "A Leaver"));
            Map<String, String> jar = signInAtTheProvider();

            HttpResponse<String> signedOut = signOut(jar);

            assertThat(cookies(signedOut).values()).containsExactly("", "", "");
            assertThat(signedOut.body()).doesNotContain("A Leaver");
            String logout =
                    signedOut.headers().firstValue("Refresh").orElseThrow().replace("0; url=", "");
            assertThat(logout).contains("id_token_hint=" + jar.get("topicary-id-" + stack.port));
            assertThat(location(stack.get(location(stack.get(logout))))).isEqualTo("/");
            Stack.problem(401, visit("/contributions", jar));
            jar.put(cookie.split("=", 2)[0], expired);
            Stack.problem(401, visit("/contributions", jar));
        }
    }

    @Test
    void signingOutWhileTheProviderIsDownSaysWhatIsLeft() {
        Map<String, String> jar;
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-10", Map.of());
            jar = signInAtTheProvider();
        }

        assertThat(signOut(jar).body()).contains("signed out of Topicary", "still signed in there");
        Stack.problem(401, visit("/contributions", jar));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "review",
                "draft/changes",
                "releasing/roll-back",
                "feedback/comment",
                "feedback/rating",
                "feedback/suggestion",
                "feedback/sheet"
            })
    void anEmptyFormIsRefusedAsSuch(String form) {
        String editor = cookie.split("=", 2)[0] + "=" + stack.token("eve", "editor");

        Stack.problem(
                400,
                stack.post(
                        "/schemes/starter/" + form,
                        "",
                        "Cookie",
                        editor,
                        "Origin",
                        stack.url(),
                        "Content-Type",
                        "application/x-www-form-urlencoded"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/schemes/starter", "/explore/graphql", "/schemes/starter/topics/none", "/nothing"})
    void everyPageHasAStrictPolicy(String address) {
        assertThat(stack.get(address, "Accept", "text/html")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "style-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    private Map<String, String> signInAtTheProvider() {
        HttpResponse<String> begun = stack.get("/sign-in");
        Map<String, String> jar = cookies(visit(location(stack.get(location(begun))), cookies(begun)));
        jar.values().removeIf(String::isEmpty);
        return jar;
    }

    private HttpResponse<String> signOut(Map<String, String> jar) {
        return stack.post("/sign-out", "", "Cookie", header(jar), "Origin", stack.url());
    }

    private HttpResponse<String> visit(String address, Map<String, String> jar) {
        return stack.get(address, "Cookie", header(jar));
    }

    private static String header(Map<String, String> jar) {
        return jar.entrySet().stream().map(Object::toString).collect(joining("; "));
    }

    private static String location(HttpResponse<String> redirect) {
        return redirect.headers().firstValue("Location").orElseThrow();
    }

    private static Map<String, String> cookies(HttpResponse<String> answer) {
        return answer.headers().allValues("Set-Cookie").stream()
                .map(header -> header.split("[=;]", 3))
                .collect(toMap(parts -> parts[0], parts -> parts[1], (first, last) -> last, HashMap::new));
    }
}
