package org.topicary.gateway.conference;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.topicary.gateway.portal.PortalGuard;
import org.topicary.gateway.proxy.Proxy;
import org.topicary.gateway.services.Service;
import org.topicary.platform.limit.BodyLimit;

/** An upload streams through, with the visitor's token added. */
@Singleton
class ConferenceUploads {
    private final Proxy proxy;

    ConferenceUploads(Proxy proxy) {
        this.proxy = proxy;
    }

    void install(@Observes Router router) {
        router.postWithRegex("/conferences/[^/]+/staged")
                .order(BodyLimit.ORDER + 2)
                .handler(request -> {
                    proxy.forwardAs(
                            PortalGuard.visitOf(request).requireSignIn().authorization(),
                            request,
                            Service.ONTOLOGY,
                            request.normalizedPath());
                });
    }
}
