package org.topicary.gateway.ratelimit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.contracts.Roles;
import org.topicary.contracts.problem.ProblemCode;

/** Allowances per minute, for each user or, without a token, each address. Each gateway replica counts on its own. */
@Singleton
public final class RateLimits {
    private final Allowance requests;
    private final Allowance classifications;

    RateLimits(
            @ConfigProperty(name = "topicary.rate.requests", defaultValue = "60000") int requests,
            @ConfigProperty(name = "topicary.rate.classifications", defaultValue = "1200") int classifications) {
        this.requests = new Allowance("requests", requests);
        this.classifications = new Allowance("classifications", classifications);
    }

    public void chargeRequest(SecurityIdentity caller, RoutingContext request) {
        requests.charge(caller, request);
    }

    public void chargeClassification(SecurityIdentity caller, RoutingContext request) {
        classifications.charge(caller, request);
    }

    private static final class Allowance {
        private static final Duration PERIOD = Duration.ofMinutes(1);

        private final String what;
        private final int perMinute;
        private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterAccess(PERIOD)
                .build();

        Allowance(String what, int perMinute) {
            this.what = what;
            this.perMinute = perMinute;
        }

        void charge(SecurityIdentity caller, RoutingContext request) {
            if (caller.hasRole(Roles.PUBLISHER) || caller.hasRole(Roles.EDITOR) || caller.hasRole(Roles.ADMIN)) {
                return;
            }
            String key = caller.isAnonymous()
                    ? "address " + request.request().remoteAddress().host()
                    : "user " + caller.getPrincipal().getName();
            Bucket bucket = buckets.get(
                    key,
                    first -> Bucket.builder()
                            .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, PERIOD))
                            .build());
            if (!bucket.tryConsume(1)) {
                throw ProblemCode.RATE_LIMITED.because("The limit is " + perMinute + " " + what
                        + " a minute. A publisher's or an editor's token has none.");
            }
        }
    }
}
