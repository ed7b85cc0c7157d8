package org.topicary.platform.request;

import io.vertx.ext.web.RoutingContext;

/** The routes that programs call. Pages and linked data have parameters and formats of their own. */
final class RestApi {
    private RestApi() {}

    static boolean contains(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/")
                || request.normalizedPath().startsWith("/annif/");
    }
}
