package org.topicary.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/** An OpenID Connect provider, as its discovery document describes it. */
public record Provider(
        String issuer,
        URI authorizationEndpoint,
        URI tokenEndpoint,
        Optional<URI> revocationEndpoint,
        Optional<URI> endSessionEndpoint) {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    public static Provider discover(String issuer) {
        JsonNode document = call(HttpRequest.newBuilder(
                URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")));
        if (!document.path("issuer").asText().equals(issuer)) {
            throw ProblemCode.UNAVAILABLE.because("The identity provider at " + issuer + " calls itself '"
                    + document.path("issuer").asText() + "'. TOPICARY_OIDC_ISSUER must be exactly that.");
        }
        Function<String, Optional<URI>> address =
                name -> Optional.ofNullable(document.path(name).textValue()).map(URI::create);
        return new Provider(
                issuer,
                URI.create(document.path("authorization_endpoint").asText()),
                URI.create(document.path("token_endpoint").asText()),
                address.apply("revocation_endpoint"),
                address.apply("end_session_endpoint"));
    }

    /** The JSON of an answer, which may be a refusal. */
    static JsonNode call(HttpRequest.Builder request) {
        HttpResponse<String> response = send(request);
        try {
            return Json.MAPPER.readTree(response.body());
        } catch (IOException noJson) {
            throw unusable(response.uri());
        }
    }

    static HttpResponse<String> send(HttpRequest.Builder builder) {
        HttpRequest request =
                builder.timeout(PATIENCE).header("Accept", "application/json").build();
        try {
            HttpResponse<String> response = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build()
                    .send(request, BodyHandlers.ofString());
            if (response.statusCode() < 500) {
                return response;
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException unreachable) {
            // Named below, like a server's error.
        }
        throw unusable(request.uri());
    }

    private static ProblemException unusable(URI address) {
        return ProblemCode.UNAVAILABLE.because(
                "The identity provider gives no usable answer at " + address + ". Try again in a moment.");
    }
}
