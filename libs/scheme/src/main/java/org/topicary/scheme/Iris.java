package org.topicary.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;

/** The parts of a topic's IRI that people see. */
public final class Iris {
    private Iris() {}

    /** The last segment, still percent-encoded. */
    public static String slug(String iri) {
        String path = iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('#')) + 1);
    }

    /** All before the last segment. */
    public static String namespace(String iri) {
        return iri.substring(0, iri.lastIndexOf(slug(iri)));
    }

    /** The last segment as words, to name a topic that has no label. */
    public static String readableSlug(String iri) {
        return decode(slug(iri).replace('_', ' '));
    }

    /** Undoes percent-encoding. A plus stays a plus, and text that is not percent-encoded stays as it is. */
    public static String decode(String segment) {
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notPercentEncoded) {
            return segment;
        }
    }

    /** Any text as one segment. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
