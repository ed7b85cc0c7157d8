/** Benchmarks of hosting a scheme: SPARQL and GraphQL beside Jena Fuseki, and how loading scales. */
@NullMarked
package org.topicary.bench.hosting;

import org.jspecify.annotations.NullMarked;
