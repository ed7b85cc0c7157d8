package org.topicary.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.function.Function;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;

/** An OpenID Connect provider, as its discovery document describes it. */
public record Provider(String issuer, URI authorizationEndpoint, URI tokenEndpoint, URI keys) {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    public static Provider discover(String issuer) {
        JsonNode document = call(HttpRequest.newBuilder(
                URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")));
        if (!document.path("issuer").asText().equals(issuer)) {
            throw ProblemCode.UNAVAILABLE.because("The identity provider at " + issuer + " calls itself '"
                    + document.path("issuer").asText() + "'. TOPICARY_OIDC_ISSUER must be exactly that.");
        }
        Function<String, URI> address = name -> URI.create(document.path(name).asText());
        return new Provider(
                issuer,
                address.apply("authorization_endpoint"),
                address.apply("token_endpoint"),
                address.apply("jwks_uri"));
    }

    /** The JSON of an answer, which may be a refusal. */
    static JsonNode call(HttpRequest.Builder builder) {
        HttpRequest request =
                builder.timeout(PATIENCE).header("Accept", "application/json").build();
        try {
            HttpResponse<String> response = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build()
                    .send(request, BodyHandlers.ofString());
            if (response.statusCode() < 500) {
                return Json.MAPPER.readTree(response.body());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException unreachable) {
            // Named below, like a server's error.
        }
        throw ProblemCode.UNAVAILABLE.because(
                "The identity provider gives no usable answer at " + request.uri() + ". Try again in a moment.");
    }
}
