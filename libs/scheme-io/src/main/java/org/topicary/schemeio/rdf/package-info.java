/** Triples, and the reading of RDF files. */
@NullMarked
package org.topicary.schemeio.rdf;

import org.jspecify.annotations.NullMarked;
