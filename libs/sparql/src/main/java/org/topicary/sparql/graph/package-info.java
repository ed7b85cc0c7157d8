/** Immutable, indexed sets of triples, in memory or mapped from disk. */
@NullMarked
package org.topicary.sparql.graph;

import org.jspecify.annotations.NullMarked;
