package org.topicary.gateway.ratelimit;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.contracts.Roles;
import org.topicary.platform.limit.RateLimiter;

/** Allowances per minute, for each user or, without a token, each address. */
@Singleton
public final class RateLimits {
    private static final String CURE = "A publisher's or an editor's token has none.";

    private final RateLimiter requests;
    private final RateLimiter classifications;

    RateLimits(
            @ConfigProperty(name = "topicary.rate.requests", defaultValue = "60000") int requests,
            @ConfigProperty(name = "topicary.rate.classifications", defaultValue = "1200") int classifications) {
        this.requests = new RateLimiter("requests", requests, CURE);
        this.classifications = new RateLimiter("classifications", classifications, CURE);
    }

    public void chargeRequest(SecurityIdentity caller, RoutingContext request) {
        charge(requests, 1, caller, request);
    }

    public void chargeClassification(SecurityIdentity caller, RoutingContext request) {
        chargeClassifications(1, caller, request);
    }

    public void chargeClassifications(int papers, SecurityIdentity caller, RoutingContext request) {
        charge(classifications, papers, caller, request);
    }

    public static SecurityIdentity caller(RoutingContext request) {
        return ((QuarkusHttpUser) request.user()).getSecurityIdentity();
    }

    /** Whether the caller has a role that is for work in bulk. */
    public static boolean isTrusted(SecurityIdentity caller) {
        return caller.hasRole(Roles.PUBLISHER) || caller.hasRole(Roles.EDITOR) || caller.hasRole(Roles.ADMIN);
    }

    private static void charge(RateLimiter allowance, int count, SecurityIdentity caller, RoutingContext request) {
        if (!isTrusted(caller)) {
            allowance.charge(
                    caller.isAnonymous()
                            ? "address " + request.request().remoteAddress().host()
                            : "user " + caller.getPrincipal().getName(),
                    count);
        }
    }
}
