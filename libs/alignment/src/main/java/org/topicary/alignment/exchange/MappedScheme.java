package org.topicary.alignment.exchange;

/**
 * A scheme as a file of links names it.
 *
 * @param base what its own IRIs begin with, up to a slash
 */
public record MappedScheme(String id, String base) {
    /** The base of a scheme that has been given none. */
    public static final String PLACEHOLDER = "https://topicary.invalid/";

    String namespace() {
        return base + "schemes/";
    }

    String iri() {
        return namespace() + id;
    }
}
