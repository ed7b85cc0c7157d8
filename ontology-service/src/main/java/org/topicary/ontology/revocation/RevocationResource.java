package org.topicary.ontology.revocation;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.platform.database.Database;

/** The gateway does not route here. */
@Path("/internal/revoked-tokens")
class RevocationResource {
    private final Database database;
    private final CurrentIdentityAssociation identity;

    RevocationResource(Database database, CurrentIdentityAssociation identity) {
        this.database = database;
        this.identity = identity;
    }

    @GET
    @Operation(hidden = true)
    public Uni<List<String>> fingerprints() {
        return database.transaction(session -> Database.list(
                session, String.class, "select fingerprint from RevokedTokenRow where expiresAt > ?1", Instant.now()));
    }

    /** The token that is revoked is the caller's own. */
    @POST
    @Authenticated
    @Operation(hidden = true)
    public Uni<Void> revoke() {
        return identity.getDeferredIdentity()
                .chain(caller -> database.transaction(session -> Database.lock(session, "revoked tokens")
                        .call(() -> Database.mutate(
                                session, "delete from RevokedTokenRow where expiresAt < ?1", Instant.now()))
                        .call(() -> session.merge(new RevokedTokenRow(caller.getPrincipal(JsonWebToken.class))))));
    }
}
