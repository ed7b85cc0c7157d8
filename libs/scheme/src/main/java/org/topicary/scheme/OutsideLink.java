package org.topicary.scheme;

/**
 * A link from a topic to something that is not in its scheme.
 *
 * @param relation the local name of the property, such as {@code sameAs} or {@code closeMatch}
 */
public record OutsideLink(String relation, String iri) {}
