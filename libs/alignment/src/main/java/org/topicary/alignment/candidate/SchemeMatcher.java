package org.topicary.alignment.candidate;

import java.util.List;
import java.util.Set;
import org.topicary.contracts.mapping.Cardinality;

/** A matching method, prepared for two schemes. It is thread-safe. */
public interface SchemeMatcher {
    /** The method's own weights, for the facets that have data. */
    FacetWeights weights();

    /** The method's threshold in a run that ranks by these weights. */
    LinkThreshold gate(Cardinality cardinality, FacetWeights used);

    /** At least this many of the likeliest targets of a source class, where it has so many, and the required ones. */
    List<CandidateLink> candidates(int source, int count, Set<Integer> required);
}
