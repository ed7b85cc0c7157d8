package org.topicary.ontology.sparql.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.topicary.ontology.sparql.graph.Graph;

/**
 * The graphs that there are at one moment.
 *
 * @param current the names of those that make up the default graph
 * @param graphs every named graph; fetching one may load it, at the query's cost
 */
public record Catalogue(List<IRI> current, Map<IRI, Function<Budget, Graph>> graphs) {}
