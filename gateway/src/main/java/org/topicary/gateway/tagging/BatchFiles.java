package org.topicary.gateway.tagging;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.topicary.contracts.Roles;
import org.topicary.gateway.portal.PortalGuard;
import org.topicary.gateway.proxy.Proxy;
import org.topicary.gateway.services.Service;
import org.topicary.platform.limit.BodyLimit;

/** A batch's upload and its results may have gigabytes, so they stream through, with the visitor's token added. */
@Singleton
class BatchFiles {
    private final Proxy proxy;

    BatchFiles(Proxy proxy) {
        this.proxy = proxy;
    }

    void install(@Observes Router router) {
        router.postWithRegex("/schemes/[^/]+/batches")
                .order(BodyLimit.ORDER + 2)
                .handler(this::forward);
        router.getWithRegex("/batches/[^/]+/results").order(BodyLimit.ORDER + 2).handler(this::forward);
    }

    private void forward(RoutingContext request) {
        proxy.forwardAs(
                PortalGuard.visitOf(request).require(Roles.PUBLISHER).authorization(),
                request,
                Service.CLASSIFIER,
                request.normalizedPath());
    }
}
