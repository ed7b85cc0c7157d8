package org.topicary.ontology.export;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.function.Supplier;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.SnapshotFormat;

/** Answers that depend on nothing but a release, and that a client therefore need not fetch twice. */
public final class ETaggedResponse {
    private ETaggedResponse() {}

    /** The variant tells apart the answers that one address can give. */
    public static Response response(
            RoutingContext http, Release release, String variant, Supplier<Response.ResponseBuilder> answer) {
        String tag = String.format(
                        Locale.ROOT,
                        "\"%s-%s-%s-%d\"",
                        release.hash(),
                        release.version(),
                        variant,
                        SnapshotFormat.VERSION)
                .toLowerCase(Locale.ROOT);
        boolean known = http.request().headers().getAll(HttpHeaders.IF_NONE_MATCH).stream()
                .anyMatch(tags -> tags.contains(tag) || tags.strip().equals("*"));
        return (known ? Response.notModified() : answer.get())
                .header(HttpHeaders.ETAG, tag)
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .build();
    }
}
