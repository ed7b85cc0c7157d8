package org.topicary.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** The parts of a topic's IRI that people see. */
public final class Iris {
    private Iris() {}

    /** The last segment, still percent-encoded. */
    public static String slug(String iri) {
        String path = iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('#')) + 1);
    }

    /** The last segment as words, to name a topic that has no label. */
    static String readableSlug(String iri) {
        String slug = slug(iri).replace('_', ' ');
        try {
            return URLDecoder.decode(slug.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notPercentEncoded) {
            return slug;
        }
    }
}
