package org.topicary.scheme;

import java.util.List;
import java.util.stream.Stream;

/**
 * One cluster of equivalent labels.
 *
 * @param iri the IRI of the member that carries the preferred label
 * @param aliases the IRIs of the cluster's other members
 */
public record Topic(String iri, String label, List<String> alternativeLabels, List<String> aliases) {
    public Topic {
        alternativeLabels = List.copyOf(alternativeLabels);
        aliases = List.copyOf(aliases);
    }

    /** The preferred label, then the alternative ones. */
    public List<String> labels() {
        return Stream.concat(Stream.of(label), alternativeLabels.stream()).toList();
    }
}
