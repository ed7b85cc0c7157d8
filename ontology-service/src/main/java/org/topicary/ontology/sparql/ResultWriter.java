package org.topicary.ontology.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.resultio.TupleQueryResultWriter;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONWriter;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLResultsXMLWriter;
import org.eclipse.rdf4j.query.resultio.text.csv.SPARQLResultsCSVWriter;
import org.eclipse.rdf4j.query.resultio.text.tsv.SPARQLResultsTSVWriter;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.BasicWriterSettings;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.ontology.linkeddata.Negotiation;
import org.topicary.sparql.SafeQuery;

/** Streams a query's result in the format that the caller accepts. */
final class ResultWriter {
    private static final String JSON = "application/sparql-results+json";
    private static final String XML = "application/sparql-results+xml";
    private static final String CSV = "text/csv";
    private static final String TSV = "text/tab-separated-values";
    private static final String JSON_LD = "application/ld+json";
    private static final List<String> FOR_ROWS = List.of(JSON, XML, CSV, TSV, "application/json", "application/xml");
    private static final List<String> FOR_GRAPHS = List.of(
            "text/turtle",
            "application/n-triples",
            "application/rdf+xml",
            JSON_LD,
            "application/n-quads",
            "application/trig");

    private ResultWriter() {}

    static void write(SafeQuery query, Iterator<BindingSet> rows, @Nullable String accept, StreamedResponse reply)
            throws IOException {
        if (query.form() == SafeQuery.Form.GRAPH) {
            writeGraph(triples(rows), accept, reply);
            return;
        }
        String type = Negotiation.choose(accept, FOR_ROWS);
        reply.mediaType(type);
        if (query.form() == SafeQuery.Form.ROWS) {
            TupleQueryResultWriter writer = writer(type, reply);
            writer.startQueryResult(query.variables());
            rows.forEachRemaining(writer::handleSolution);
            writer.endQueryResult();
        } else if (type.equals(CSV) || type.equals(TSV)) {
            // The standard gives a boolean no table form. This one is Jena's.
            String table = type.equals(CSV)
                    ? "_askResult\r\n" + rows.hasNext() + "\r\n"
                    : "?_askResult\n" + rows.hasNext() + "\n";
            reply.write(table.getBytes(UTF_8));
        } else {
            writer(type, reply).handleBoolean(rows.hasNext());
        }
    }

    static void writeGraph(Iterator<Statement> triples, @Nullable String accept, StreamedResponse reply)
            throws IOException {
        String type = Negotiation.choose(accept, FOR_GRAPHS);
        reply.mediaType(type);
        if (type.equals(JSON_LD)) {
            writeJsonLd(triples, reply);
            return;
        }
        // To print prettily, a writer would hold triples back.
        RDFWriter writer = Rio.createWriter(Rio.getWriterFormatForMIMEType(type).orElseThrow(), reply)
                .set(BasicWriterSettings.PRETTY_PRINT, false);
        try {
            writer.startRDF();
            triples.forEachRemaining(writer::handleStatement);
            writer.endRDF();
        } catch (RDFHandlerException e) {
            throw ProblemException.behind(e)
                    .map(ProblemException::new)
                    .orElseGet(() -> ProblemCode.NOT_ACCEPTABLE.because(
                            "This graph cannot be written as " + type + ". Ask for text/turtle."));
        }
    }

    private static TupleQueryResultWriter writer(String type, StreamedResponse reply) {
        TupleQueryResultWriter writer = type.endsWith("json")
                ? new SPARQLResultsJSONWriter(reply)
                : type.endsWith("xml")
                        ? new SPARQLResultsXMLWriter(reply)
                        : type.equals(CSV) ? new SPARQLResultsCSVWriter(reply) : new SPARQLResultsTSVWriter(reply);
        writer.getWriterConfig().set(BasicWriterSettings.PRETTY_PRINT, false);
        return writer;
    }

    /** A template gives no triple where a variable is unbound, or holds a term that cannot stand there. */
    private static Iterator<Statement> triples(Iterator<BindingSet> rows) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
                .filter(row -> row.getValue("subject") instanceof Resource
                        && row.getValue("predicate") instanceof IRI
                        && row.getValue("object") != null)
                .map(row -> SimpleValueFactory.getInstance()
                        .createStatement(
                                (Resource) row.getValue("subject"),
                                (IRI) row.getValue("predicate"),
                                row.getValue("object")))
                .iterator();
    }

    /** A node object for each triple. RDF4J's writer would hold the whole graph in memory. */
    private static void writeJsonLd(Iterator<Statement> triples, StreamedResponse reply) throws IOException {
        JsonGenerator json = Json.MAPPER.createGenerator(reply);
        json.writeStartArray();
        while (triples.hasNext()) {
            Statement triple = triples.next();
            json.writeObject(Map.of(
                    "@id",
                    id(triple.getSubject()),
                    triple.getPredicate().stringValue(),
                    List.of(jsonLd(triple.getObject()))));
        }
        json.writeEndArray();
        json.flush();
    }

    private static Map<String, String> jsonLd(Value term) {
        if (term instanceof Literal literal) {
            return literal.getLanguage()
                    .map(language -> Map.of("@value", literal.getLabel(), "@language", language))
                    .orElseGet(() -> Map.of(
                            "@value",
                            literal.getLabel(),
                            "@type",
                            literal.getDatatype().stringValue()));
        }
        return Map.of("@id", id(term));
    }

    private static String id(Value resource) {
        return (resource.isBNode() ? "_:" : "") + resource.stringValue();
    }
}
