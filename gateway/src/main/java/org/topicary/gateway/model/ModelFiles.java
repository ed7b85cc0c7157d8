package org.topicary.gateway.model;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.topicary.gateway.portal.PortalGuard;
import org.topicary.gateway.proxy.Proxy;
import org.topicary.gateway.services.Service;
import org.topicary.platform.limit.BodyLimit;

/** Training papers and models may have gigabytes, so they stream through, with the visitor's token added. */
@Singleton
class ModelFiles {
    private final Proxy proxy;

    ModelFiles(Proxy proxy) {
        this.proxy = proxy;
    }

    void install(@Observes Router router) {
        router.postWithRegex("/models/[^/]+/(versions|import)")
                .order(BodyLimit.ORDER + 2)
                .handler(this::forward);
        router.getWithRegex("/models/[^/]+/export").order(BodyLimit.ORDER + 2).handler(this::forward);
    }

    private void forward(RoutingContext request) {
        proxy.forwardAs(
                PortalGuard.visitOf(request).requireSignIn().authorization(),
                request,
                Service.CLASSIFIER,
                request.normalizedPath());
    }
}
