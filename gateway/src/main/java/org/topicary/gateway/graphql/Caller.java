package org.topicary.gateway.graphql;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.topicary.gateway.ratelimit.RateLimits;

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

    public Uni<SecurityIdentity> identity() {
        return identity.getDeferredIdentity();
    }

    public Uni<?> chargeClassification() {
        RoutingContext http = request.getCurrent();
        return identity.getDeferredIdentity().invoke(caller -> rateLimits.chargeClassification(caller, http));
    }
}
