package org.topicary.sparql;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.topicary.sparql.graph.Graph;

/**
 * The graphs that there are at one moment.
 *
 * @param current the names of those that make up the default graph
 * @param graphs every named graph; fetching one may load it, at the query's cost
 * @param aliases other IRIs by which a query may name a resource
 */
public record NamedGraphs(List<IRI> current, Map<IRI, Function<QueryBudget, Graph>> graphs, Map<IRI, IRI> aliases) {
    public NamedGraphs(List<IRI> current, Map<IRI, Function<QueryBudget, Graph>> graphs) {
        this(current, graphs, Map.of());
    }

    /** With more graphs, which are part of the default graph too. */
    public NamedGraphs and(Map<IRI, Graph> more, Map<IRI, IRI> newAliases) {
        if (more.isEmpty()) {
            return this;
        }
        var all = new LinkedHashMap<>(graphs);
        more.forEach((name, graph) -> all.put(name, budget -> graph));
        return new NamedGraphs(
                Stream.concat(current.stream(), more.keySet().stream()).toList(), all, newAliases);
    }
}
