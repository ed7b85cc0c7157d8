package org.topicary.scheme;

import java.util.Set;

/**
 * A link from a topic to something that is not in its scheme.
 *
 * @param relation the local name of the property, such as {@code sameAs} or {@code closeMatch}
 */
public record OutsideLink(String relation, String iri) {
    /** Whether both ends are said to be the same thing. */
    public boolean isIdentity() {
        return Set.of("sameAs", "equivalentClass", "exactMatch").contains(relation);
    }
}
