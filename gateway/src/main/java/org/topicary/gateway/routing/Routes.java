package org.topicary.gateway.routing;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;
import org.topicary.gateway.ratelimit.RateLimits;
import org.topicary.gateway.services.Service;
import org.topicary.platform.web.BodyLimit;

/** Which service answers which path. The first route that fits wins, and what no route names is not public. */
@Singleton
class Routes {
    private static final String CLASSIFY =
            "/api/v1/schemes/[^/]+/classify/?|/api/v1/papers/read/?|/annif/v1/projects/[^/]+/suggest.*";

    private final Proxy proxy;
    private final RateLimits rateLimits;

    Routes(Proxy proxy, RateLimits rateLimits) {
        this.proxy = proxy;
        this.rateLimits = rateLimits;
    }

    void install(@Observes Router router) {
        router.routeWithRegex("(?!/q/).*").order(BodyLimit.ORDER + 1).handler(charging(rateLimits::chargeRequest));
        router.postWithRegex(CLASSIFY).order(BodyLimit.ORDER + 1).handler(charging(rateLimits::chargeClassification));

        forward(router, CLASSIFY, Service.CLASSIFIER);
        forward(
                router,
                "/api/v1/schemes/[^/]+/batches/?|/api/v1/(batches|collections)(/.*)?|/annif/v1(/.*)?",
                Service.CLASSIFIER);
        forward(
                router,
                "/api/v1/schemes/[^/]+/(feedback|proposals|review-sheet)(/.*)?|/api/v1/(proposals|me/contributions)(/.*)?",
                Service.FEEDBACK);

        forward(
                router,
                "/api/v1/(mappings|mapping-links|mapping-files)(/.*)?|/api/v1/schemes/[^/]+/(matches|outside-links)/?",
                Service.MAPPING);
        forward(router, "/api/v1/schemes(/.*)?", Service.ONTOLOGY);
        forward(
                router,
                "/api/v1/search/?|/schemes/[^/]+(/|/topics(/.*)?)?|/reconcile/.+|/\\.well-known/void",
                Service.ONTOLOGY);
        forward(
                router,
                "/api/v1/(conferences|staged-conferences|conference-roles|appointments|people|organisations|duplicates)(/.*)?",
                Service.ONTOLOGY);
        forward(
                router,
                "/conferences/[^/]+(/(papers|events)/[^/]+)?/?|/(people|organisations|conference-series)/[^/]+/?|/roles(/[^/]*)?",
                Service.ONTOLOGY);
        forward(router, "/sparql/?", Service.ONTOLOGY);
        forward(router, "/api/v1/(backup|restore)/?", Service.ONTOLOGY);
        for (Service service : Service.values()) {
            forward(router, "/api/v1/jobs/" + service.key() + "-.*", service);
            router.get("/api/v1/openapi/" + service.fullName())
                    .order(BodyLimit.ORDER + 2)
                    .handler(request -> proxy.forward(request, service, "/q/openapi"));
        }
    }

    private void forward(Router router, String paths, Service service) {
        router.routeWithRegex(paths)
                .order(BodyLimit.ORDER + 2)
                .handler(request -> proxy.forward(request, service, request.normalizedPath()));
    }

    private static Handler<RoutingContext> charging(BiConsumer<SecurityIdentity, RoutingContext> charge) {
        return request -> {
            charge.accept(((QuarkusHttpUser) request.user()).getSecurityIdentity(), request);
            request.next();
        };
    }
}
