package org.topicary.gateway.collection;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.gateway.portal.PortalGuard;
import org.topicary.gateway.proxy.Proxy;
import org.topicary.gateway.services.Service;
import org.topicary.platform.limit.BodyLimit;

/** Uploads and downloads stream through, with the visitor's token added. */
@Singleton
class CollectionFiles {
    private final Proxy proxy;

    CollectionFiles(Proxy proxy) {
        this.proxy = proxy;
    }

    void install(@Observes Router router) {
        router.postWithRegex("/collections/[^/]+/papers")
                .order(BodyLimit.ORDER + 2)
                .handler(request -> forward(
                        request,
                        PortalGuard.visitOf(request).require(Roles.PUBLISHER).authorization()));
        router.postWithRegex("/collections/[^/]+/learning-runs")
                .order(BodyLimit.ORDER + 2)
                .handler(request -> forward(
                        request,
                        LearningPages.requireLearner(PortalGuard.visitOf(request))
                                .authorization()));
        router.getWithRegex(
                        "/collections/[^/]+/(report|trends/table|learning-runs/[^/]+/table|corrections/export)/file")
                .order(BodyLimit.ORDER + 2)
                .handler(
                        request -> forward(request, PortalGuard.visitOf(request).authorization()));
    }

    private void forward(RoutingContext request, @Nullable String authorization) {
        proxy.forwardAs(
                authorization,
                request,
                Service.CLASSIFIER,
                request.normalizedPath().replaceFirst("/file$", ""));
    }
}
