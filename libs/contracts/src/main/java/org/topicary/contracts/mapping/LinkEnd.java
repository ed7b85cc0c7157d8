package org.topicary.contracts.mapping;

/**
 * A class as a link knows it.
 *
 * @param id its id in an imported table, and otherwise its IRI
 */
public record LinkEnd(String iri, String id, String label) {}
