package org.topicary.contracts.mapping;

/** How classes are compared. The last four compare nothing but their individuals. */
public enum MappingMethod {
    DEFAULT,
    /** The published method: descriptors, individuals and neighbourhoods. */
    MULTI_FACETED,
    JACCARD,
    COSINE,
    INCLUSION,
    ASSOCIATION
}
