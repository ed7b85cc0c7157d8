package org.topicary.ontology.sparql;

import java.util.stream.Stream;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.util.ModelBuilder;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.topicary.sparql.NamedGraphs;

/** What the endpoint says of itself, in the vocabulary of the SPARQL 1.1 Service Description. */
final class ServiceDescription {
    private static final String FORMATS = "http://www.w3.org/ns/formats/";

    private ServiceDescription() {}

    static Model of(NamedGraphs catalogue, String endpoint) {
        BNode dataset = Values.bnode("dataset");
        BNode defaultGraph = Values.bnode("default");
        ModelBuilder model = new ModelBuilder()
                .subject(Values.bnode("service"))
                .add(RDF.TYPE, SD.SERVICE)
                .add(SD.ENDPOINT, Values.iri(endpoint))
                .add(SD.SUPPORTED_LANGUAGE, SD.SPARQL_11_QUERY)
                .add(SD.DEFAULT_DATASET, dataset);
        Stream.of(
                        "SPARQL_Results_JSON",
                        "SPARQL_Results_XML",
                        "SPARQL_Results_CSV",
                        "SPARQL_Results_TSV",
                        "Turtle",
                        "N-Triples",
                        "RDF_XML",
                        "JSON-LD",
                        "N-Quads",
                        "TriG")
                .forEach(format -> model.add(SD.RESULT_FORMAT, Values.iri(FORMATS + format)));
        model.subject(dataset).add(RDF.TYPE, SD.DATASET).add(SD.DEFAULT_GRAPH, defaultGraph);
        model.subject(defaultGraph).add(RDF.TYPE, SD.GRAPH_CLASS);
        catalogue.current().forEach(name -> model.add(defaultGraph, VOID.SUBSET, name));
        for (IRI name : catalogue.graphs().keySet()) {
            BNode graph = Values.bnode();
            model.add(dataset, SD.NAMED_GRAPH_PROPERTY, graph)
                    .add(graph, RDF.TYPE, SD.NAMED_GRAPH_CLASS)
                    .add(graph, SD.NAME, name);
        }
        return model.build();
    }
}
