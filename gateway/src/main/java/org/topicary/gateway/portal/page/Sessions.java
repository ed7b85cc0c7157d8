package org.topicary.gateway.portal.page;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.smallrye.jwt.runtime.auth.JsonWebTokenCredential;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.topicary.contracts.problem.ProblemCode;

/** A session is the visitor's own token in a cookie. So the gateway stores nothing, and any replica can answer. */
@Singleton
public final class Sessions {
    static final SecurityIdentity NOBODY =
            QuarkusSecurityIdentity.builder().setAnonymous(true).build();
    private static final int LONGEST_TOKEN = 4000;
    private static final PrivateCookie COOKIE = new PrivateCookie("topicary-session");

    private final IdentityProviderManager identities;

    Sessions(IdentityProviderManager identities) {
        this.identities = identities;
    }

    public Uni<?> begin(RoutingContext request, String token) {
        if (token.length() > LONGEST_TOKEN) {
            throw ProblemCode.LIMIT_EXCEEDED.because("The token has more than " + LONGEST_TOKEN
                    + " characters, which no cookie holds. Have the provider put fewer claims into it.");
        }
        return verify(token)
                .onFailure()
                .transform(invalid -> ProblemCode.UNAUTHENTICATED.because(
                        "This sign-in has expired, or was not made for this Topicary."))
                .invoke(() -> COOKIE.set(request, token));
    }

    public void end(RoutingContext request) {
        COOKIE.clear(request);
    }

    /** With a session that has expired, the visitor reads on as nobody. */
    Uni<SecurityIdentity> identify(RoutingContext request) {
        return COOKIE.get(request)
                .map(token -> verify(token).onFailure().recoverWithItem(NOBODY))
                .orElseGet(() -> Uni.createFrom().item(NOBODY));
    }

    private Uni<SecurityIdentity> verify(String token) {
        return identities.authenticate(new TokenAuthenticationRequest(new JsonWebTokenCredential(token)));
    }
}
