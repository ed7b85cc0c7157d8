package org.topicary.gateway.services;

import java.util.Set;
import org.topicary.scheme.Iris;

/** The stable addresses of one release's topics. Most end in a slug; the others name their IRI. */
public record TopicAddresses(String scheme, Set<String> withoutSlug) {
    /** A path on the gateway. */
    public String of(String iri) {
        String topics = "/schemes/" + scheme + "/topics";
        return withoutSlug.contains(iri)
                ? topics + "?iri=" + Iris.encode(iri)
                : topics + "/" + Iris.encode(Iris.decode(Iris.slug(iri)));
    }
}
