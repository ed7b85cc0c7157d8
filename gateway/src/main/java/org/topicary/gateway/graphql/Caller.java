package org.topicary.gateway.graphql;

import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.topicary.gateway.ratelimit.RateLimits;
import org.topicary.gateway.services.Service;
import org.topicary.platform.request.PublicOrigin;

/** Who sent the GraphQL request that is being answered. */
@Singleton
public class Caller {
    private final CurrentIdentityAssociation identity;
    private final CurrentVertxRequest request;
    private final RateLimits rateLimits;

    Caller(CurrentIdentityAssociation identity, CurrentVertxRequest request, RateLimits rateLimits) {
        this.identity = identity;
        this.request = request;
        this.rateLimits = rateLimits;
    }

    /** Makes a call with the caller's own token, as each service checks the roles itself. */
    public <T> Uni<T> onBehalf(Function<@org.jspecify.annotations.Nullable String, Uni<T>> call) {
        return identity.getDeferredIdentity().chain(caller -> {
            TokenCredential token = caller.getCredential(TokenCredential.class);
            return call.apply(token == null ? null : "Bearer " + token.getToken());
        });
    }

    public <T> Uni<T> ask(Service service, Function<@org.jspecify.annotations.Nullable String, Uni<T>> call) {
        return onBehalf(token -> service.call(call.apply(token)));
    }

    public Uni<SecurityIdentity> identity() {
        return identity.getDeferredIdentity();
    }

    /** The address by which the caller has reached the gateway. */
    public String origin() {
        return PublicOrigin.asAddressed(request.getCurrent().request());
    }

    public Uni<?> chargeClassification() {
        RoutingContext http = request.getCurrent();
        return identity.getDeferredIdentity().invoke(caller -> rateLimits.chargeClassification(caller, http));
    }
}
