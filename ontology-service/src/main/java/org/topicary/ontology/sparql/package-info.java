/** The read-only SPARQL endpoint. */
@NullMarked
package org.topicary.ontology.sparql;

import org.jspecify.annotations.NullMarked;
