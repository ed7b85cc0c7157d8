/** Writes a release in an RDF syntax or as a table: as it was stored, in CSO's model or as plain SKOS. */
@NullMarked
package org.topicary.schemeio.export;

import org.jspecify.annotations.NullMarked;
