package org.topicary.platform.request;

import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Pattern;

/** The scheme, host and port by which the caller reached the gateway, for answers that must hold whole addresses. */
public final class PublicOrigin {
    /** The gateway sets it on what it forwards. */
    public static final String HEADER = "Topicary-Origin";

    private static final Pattern ORIGIN = Pattern.compile("https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?");

    private PublicOrigin() {}

    /** In a service. */
    public static String of(HttpServerRequest request) {
        String forwarded = request.getHeader(HEADER);
        return forwarded != null && ORIGIN.matcher(forwarded).matches() ? forwarded : asAddressed(request);
    }

    /** In the gateway. */
    public static String asAddressed(HttpServerRequest request) {
        var authority = request.authority();
        String origin = authority == null
                ? ""
                : request.scheme() + "://" + authority.host() + (authority.port() > 0 ? ":" + authority.port() : "");
        return ORIGIN.matcher(origin).matches() ? origin : "http://localhost";
    }
}
