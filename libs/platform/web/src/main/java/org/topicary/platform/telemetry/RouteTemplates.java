package org.topicary.platform.telemetry;

import io.vertx.core.Context;
import io.vertx.core.http.impl.HttpServerRequestInternal;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Labels each request's metrics with the template of its route. Quarkus falls back on the path itself for whatever does
 * not reach a resource, and a path may name a private collection or a job, while anyone may read the metrics.
 */
@Singleton
public final class RouteTemplates {
    /** A service's answer names its template, for the gateway, which routes by prefixes alone. */
    public static final String HEADER = "Topicary-Route";

    /** Where Quarkus keeps a resource's template, among the locals of the request's Vert.x context. */
    private static final String TEMPLATE = "UrlPathTemplate";

    private static final String UNROUTED = "/{unrouted}";

    RouteTemplates() {}

    /** In the gateway, with the value of the header. */
    public static void adopt(RoutingContext request, @Nullable String template) {
        if (template != null) {
            locals(request).putLocal(TEMPLATE, template);
        }
    }

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(request -> {
            // Quarkus leaves its own routes out of the metrics, by their path.
            if (!request.request().path().startsWith("/q/")) {
                adopt(request, UNROUTED);
                request.addHeadersEndHandler(written -> announce(request));
            }
            request.next();
        });
    }

    /** A route of Vert.x that is one exact path, such as /sparql, is its own template. */
    private static void announce(RoutingContext request) {
        Route route = request.currentRoute();
        if (UNROUTED.equals(locals(request).getLocal(TEMPLATE)) && route != null && route.isExactPath()) {
            adopt(request, route.getPath());
        }
        request.response().putHeader(HEADER, locals(request).<String>getLocal(TEMPLATE));
    }

    private static Context locals(RoutingContext request) {
        return ((HttpServerRequestInternal) request.request()).context();
    }
}
