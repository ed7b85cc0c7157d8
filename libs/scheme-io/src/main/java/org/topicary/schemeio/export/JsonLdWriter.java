package org.topicary.schemeio.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.topicary.contracts.Json;

/**
 * Writes JSON-LD with full IRIs, and a node for each run of statements about one subject. RDF4J's own writer would hold
 * the whole release in memory, several times over.
 */
final class JsonLdWriter extends AbstractRDFHandler {
    private final Writer out;
    private ObjectNode node = Json.MAPPER.createObjectNode();
    private String separator = "\n";

    JsonLdWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void startRDF() {
        write("{\"@graph\": [");
    }

    @Override
    public void handleStatement(Statement statement) {
        String subject = id(statement.getSubject());
        if (!subject.equals(node.path("@id").asText())) {
            endNode();
            node.put("@id", subject);
        }
        Value object = statement.getObject();
        if (statement.getPredicate().equals(RDF.TYPE) && object.isIRI()) {
            node.withArrayProperty("@type").add(id(object));
            return;
        }
        ObjectNode value = node.withArrayProperty(id(statement.getPredicate())).addObject();
        if (!(object instanceof Literal literal)) {
            value.put("@id", id(object));
            return;
        }
        value.put("@value", literal.getLabel());
        if (literal.getLanguage().isPresent()) {
            value.put("@language", literal.getLanguage().get());
        } else if (!literal.getDatatype().equals(XSD.STRING)) {
            value.put("@type", id(literal.getDatatype()));
        }
    }

    @Override
    public void endRDF() {
        endNode();
        write("\n]}\n");
    }

    private void endNode() {
        if (!node.isEmpty()) {
            write(separator + Json.write(node));
            separator = ",\n";
            node = Json.MAPPER.createObjectNode();
        }
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String id(Value resource) {
        return resource.isBNode() ? "_:" + resource.stringValue() : resource.stringValue();
    }
}
