package org.topicary.cli.local;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;
import org.topicary.cli.terminal.Failure;
import org.topicary.contracts.Roles;

/** The key with which a local stack signs its own tokens. It is made on first use and never leaves the folder. */
public final class LocalKeys {
    static final String SIGNING_KEY = "signing-key.json";

    private static final String ISSUER = "topicary-local";

    private final StackFolder folder;
    private final PublicJsonWebKey key;

    private LocalKeys(StackFolder folder, PublicJsonWebKey key) {
        this.folder = folder;
        this.key = key;
    }

    public static LocalKeys of(StackFolder folder) throws IOException {
        try {
            return new LocalKeys(
                    folder, PublicJsonWebKey.Factory.newPublicJwk(folder.secret(SIGNING_KEY, LocalKeys::generate)));
        } catch (JoseException e) {
            throw new Failure("The signing key is damaged. Stop the stack, and delete both key files in "
                    + folder.path().resolve("secrets") + ".");
        }
    }

    public String adminToken() {
        return token("admin", List.of(Roles.ADMIN), Duration.ofDays(7));
    }

    public String token(String user, List<String> roles, Duration lifetime) {
        return token(user, roles, List.of(), lifetime);
    }

    public String token(String user, List<String> roles, List<String> teams, Duration lifetime) {
        var claims = new JwtClaims();
        claims.setIssuer(ISSUER);
        claims.setSubject(user);
        claims.setStringListClaim("groups", roles);
        if (!teams.isEmpty()) {
            claims.setStringListClaim("teams", teams);
        }
        claims.setIssuedAtToNow();
        claims.setGeneratedJwtId();
        claims.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(lifetime).getEpochSecond()));
        var signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setKey(key.getPrivateKey());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The file against which the services verify tokens. */
    public Path publicKeyFile() throws IOException {
        folder.secret("public-key.json", () -> key.toJson(JsonWebKey.OutputControlLevel.PUBLIC_ONLY));
        return folder.secretFile("public-key.json");
    }

    private static String generate() {
        try {
            return RsaJwkGenerator.generateJwk(2048).toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
