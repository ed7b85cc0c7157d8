/** Triples, and the reading of RDF files. */
@NullMarked
package org.topicary.ontology.rdf;

import org.jspecify.annotations.NullMarked;
