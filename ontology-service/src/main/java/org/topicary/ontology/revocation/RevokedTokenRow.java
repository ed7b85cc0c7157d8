package org.topicary.ontology.revocation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.topicary.platform.identity.People;

@Entity
@Table(name = "revoked_token")
class RevokedTokenRow {
    @Id
    String fingerprint;

    Instant expiresAt;

    RevokedTokenRow() {}

    RevokedTokenRow(JsonWebToken token) {
        fingerprint = People.fingerprint(token);
        // With a margin for the clock skew that verifying allows.
        expiresAt = Instant.ofEpochSecond(token.getExpirationTime()).plusSeconds(60);
    }
}
