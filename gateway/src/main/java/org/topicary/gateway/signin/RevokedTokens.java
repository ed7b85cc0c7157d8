package org.topicary.gateway.signin;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.gateway.services.Service;
import org.topicary.platform.identity.People;

/**
 * Refuses the token of a session that has been signed out, be it in a cookie, a sign-in link or a header. The list is
 * kept by ontology-service. While that does not answer, this replica goes by what it knew.
 */
@Singleton
class RevokedTokens implements SecurityIdentityAugmentor {
    private static final Duration FRESH = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final RevocationClient store;
    private final Set<String> revoked = Collections.newSetFromMap(Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .<String, Boolean>build()
            .asMap());
    /** Requests share one call, and its result for a moment. */
    private final Uni<?> refreshed;

    @RegisterRestClient(configKey = "ontology-service")
    @Path("/internal/revoked-tokens")
    interface RevocationClient {
        @GET
        Uni<List<String>> fingerprints();

        @POST
        Uni<Void> revoke(@HeaderParam("Authorization") String authorization);
    }

    RevokedTokens(@RestClient RevocationClient store) {
        this.store = store;
        this.refreshed = Uni.createFrom()
                .deferred(() -> Service.ONTOLOGY.call(store.fingerprints()))
                .invoke(revoked::addAll)
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithNull()
                .memoize()
                .forFixedDuration(FRESH);
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Uni.createFrom().item(identity);
        }
        return refreshed.emitOn(MutinyHelper.executor(Vertx.currentContext())).replaceWith(() -> {
            if (revoked.contains(People.fingerprint(token))) {
                throw ProblemCode.UNAUTHENTICATED.because("This token's session has been signed out. Sign in again.");
            }
            return identity;
        });
    }

    /** Says whether the other replicas will learn of it. It blocks. */
    boolean revoke(JsonWebToken token) {
        revoked.add(People.fingerprint(token));
        return Service.ONTOLOGY
                .call(store.revoke("Bearer " + token.getRawToken()))
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(false)
                .await()
                .indefinitely();
    }
}
