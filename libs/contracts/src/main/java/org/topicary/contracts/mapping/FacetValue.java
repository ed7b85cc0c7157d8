package org.topicary.contracts.mapping;

/** A facet's score, or its weight. */
public record FacetValue(Facet facet, double value) {}
