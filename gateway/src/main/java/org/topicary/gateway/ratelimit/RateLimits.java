package org.topicary.gateway.ratelimit;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.contracts.Roles;
import org.topicary.platform.web.Allowance;

/** Allowances per minute, for each user or, without a token, each address. */
@Singleton
public final class RateLimits {
    private static final String CURE = "A publisher's or an editor's token has none.";

    private final Allowance requests;
    private final Allowance classifications;

    RateLimits(
            @ConfigProperty(name = "topicary.rate.requests", defaultValue = "60000") int requests,
            @ConfigProperty(name = "topicary.rate.classifications", defaultValue = "1200") int classifications) {
        this.requests = new Allowance("requests", requests, CURE);
        this.classifications = new Allowance("classifications", classifications, CURE);
    }

    public void chargeRequest(SecurityIdentity caller, RoutingContext request) {
        charge(requests, caller, request);
    }

    public void chargeClassification(SecurityIdentity caller, RoutingContext request) {
        charge(classifications, caller, request);
    }

    private static void charge(Allowance allowance, SecurityIdentity caller, RoutingContext request) {
        if (!caller.hasRole(Roles.PUBLISHER) && !caller.hasRole(Roles.EDITOR) && !caller.hasRole(Roles.ADMIN)) {
            allowance.charge(
                    caller.isAnonymous()
                            ? "address " + request.request().remoteAddress().host()
                            : "user " + caller.getPrincipal().getName());
        }
    }
}
