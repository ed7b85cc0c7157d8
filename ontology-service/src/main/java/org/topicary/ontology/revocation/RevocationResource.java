package org.topicary.ontology.revocation;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.topicary.api.ontology.RevocationRoutes;
import org.topicary.platform.database.Database;

class RevocationResource implements RevocationRoutes {
    private final Database database;
    private final CurrentIdentityAssociation identity;

    RevocationResource(Database database, CurrentIdentityAssociation identity) {
        this.database = database;
        this.identity = identity;
    }

    @Override
    public Uni<List<String>> fingerprints() {
        return database.transaction(session -> Database.list(
                session, String.class, "select fingerprint from RevokedTokenRow where expiresAt > ?1", Instant.now()));
    }

    /** The token that is revoked is the caller's own. */
    @Override
    @Authenticated
    public Uni<Void> revoke() {
        return identity.getDeferredIdentity()
                .chain(caller -> database.transaction(session -> Database.lock(session, "revoked tokens")
                        .call(() -> Database.mutate(
                                session, "delete from RevokedTokenRow where expiresAt < ?1", Instant.now()))
                        .call(() -> session.merge(new RevokedTokenRow(caller.getPrincipal(JsonWebToken.class))))));
    }
}
