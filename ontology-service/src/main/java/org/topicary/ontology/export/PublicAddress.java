package org.topicary.ontology.export;

import io.vertx.ext.web.RoutingContext;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.request.PublicOrigin;
import org.topicary.schemeio.export.OutputSyntax;

/** The addresses of things as the caller knows them, which is through the gateway. */
public record PublicAddress(String origin) {
    public static PublicAddress of(RoutingContext http) {
        return new PublicAddress(PublicOrigin.of(http.request()));
    }

    /** It serves the scheme's description in VoID. */
    public String scheme(String scheme) {
        return origin + "/schemes/" + scheme;
    }

    public String download(Release release, OutputSyntax syntax) {
        return origin + "/api/v1/schemes/" + release.scheme() + "/export?version=" + release.version() + "&format="
                + syntax.extensions().get(0);
    }
}
