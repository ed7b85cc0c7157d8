package org.topicary.platform.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;

/**
 * How a service leaves the HTML of a linked-data address to the portal. The service alone resolves the address and
 * negotiates the format. If that is HTML, it answers with no more than what the address names, and the gateway goes on
 * to the portal's page of the same path.
 */
public final class PortalPage {
    public static final String HEADER = "Topicary-Page";

    private PortalPage() {}

    /** In a service. */
    public static Response about(String subject) {
        return Response.noContent()
                .header(HEADER, URLEncoder.encode(subject, UTF_8))
                .build();
    }

    /** In the gateway, with the value of the header. */
    public static void handOver(RoutingContext request, String header) {
        request.response().headers().add("Vary", "Accept");
        request.put(HEADER, URLDecoder.decode(header, UTF_8)).next();
    }

    /** In the portal. */
    public static String subject(RoutingContext request) {
        return request.get(HEADER);
    }
}
