package org.topicary.routetesting;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jose4j.jwk.JsonWebKey.OutputControlLevel;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.topicary.contracts.Json;

/** Signs callers' tokens, with a key that is made for one run of the tests and that the services are told to trust. */
final class TestTokens {
    private static final String KEY = "test.signing-key";

    private TestTokens() {}

    static Map<String, String> settings(Path folder) throws IOException {
        RsaJsonWebKey key = newKey();
        Path publicKey = Files.writeString(folder.resolve("public-key.json"), key.toJson());
        return Map.of("topicary.auth.keys", "file:" + publicKey, KEY, key.toJson(OutputControlLevel.INCLUDE_PRIVATE));
    }

    static String valid(String user, String role) {
        return sign(trustedKey(), user, role, Duration.ofDays(1));
    }

    static String expired(String user, String role) {
        return sign(trustedKey(), user, role, Duration.ofHours(-1));
    }

    static String forged(String user, String role) {
        return sign(newKey(), user, role, Duration.ofDays(1));
    }

    private static String sign(PublicJsonWebKey key, String user, String role, Duration lifetime) {
        long now = Instant.now().getEpochSecond();
        var token = new JsonWebSignature();
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        token.setKey(key.getPrivateKey());
        token.setPayload(Json.write(Map.of(
                "iss",
                "topicary-local",
                "sub",
                user,
                "groups",
                List.of(role),
                "iat",
                now,
                "exp",
                now + lifetime.toSeconds())));
        return assertDoesNotThrow(token::getCompactSerialization);
    }

    private static PublicJsonWebKey trustedKey() {
        return assertDoesNotThrow(() -> PublicJsonWebKey.Factory.newPublicJwk(ApiCaller.setting(KEY)));
    }

    private static RsaJsonWebKey newKey() {
        return assertDoesNotThrow(() -> RsaJwkGenerator.generateJwk(2048));
    }
}
