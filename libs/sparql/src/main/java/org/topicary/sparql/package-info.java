/** Runs anybody's query on RDF4J's evaluator, within limits of time and memory that it cannot escape. */
@NullMarked
package org.topicary.sparql;

import org.jspecify.annotations.NullMarked;
