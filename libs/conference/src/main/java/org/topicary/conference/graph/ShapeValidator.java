package org.topicary.conference.graph;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.shacl.ShaclValidator;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Remarks;
import org.topicary.scheme.Iris;

/** Checks a conference's graph against {@code conference-shapes.ttl} with SHACL. */
public final class ShapeValidator {
    private static final ConferenceIris STAGED = new ConferenceIris("https://topicary.invalid");

    private ShapeValidator() {}

    /** Its people and organisations have no ids yet, so their keys stand in. */
    public static void check(String name, Programme programme, Remarks remarks) {
        var triples = new ConferenceTriples(name, programme, STAGED, key -> "agents/" + Iris.encode(key)).triples();
        Model report = validate(triples);
        for (Resource result : report.filter(null, SHACL.FOCUS_NODE, null).subjects()) {
            String focus = text(report, result, SHACL.FOCUS_NODE).replace(STAGED.conference(name), name);
            String message = text(report, result, SHACL.RESULT_MESSAGE);
            if (report.contains(result, SHACL.RESULT_SEVERITY, SHACL.WARNING)) {
                remarks.warn("SHACL, %s: %s", focus, message);
            } else {
                remarks.error("SHACL, %s: %s", focus, message);
            }
        }
    }

    @SuppressWarnings("deprecation") // RDF4J marks its report as one that may move, and has no other.
    private static Model validate(Iterable<Statement> triples) {
        MemoryStore shapes = store(shapes());
        MemoryStore data = store(triples);
        try {
            return ShaclValidator.validate(data, shapes).asModel();
        } finally {
            data.shutDown();
            shapes.shutDown();
        }
    }

    private static Model shapes() {
        try (InputStream file = ShapeValidator.class.getResourceAsStream("/conference-shapes.ttl")) {
            return Rio.parse(file, STAGED.base(), RDFFormat.TURTLE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MemoryStore store(Iterable<Statement> triples) {
        var store = new MemoryStore();
        try (SailConnection connection = store.getConnection()) {
            connection.begin(IsolationLevels.NONE);
            triples.forEach(
                    triple -> connection.addStatement(triple.getSubject(), triple.getPredicate(), triple.getObject()));
            connection.commit();
        }
        return store;
    }

    private static String text(Model report, Resource result, IRI property) {
        return Models.getProperty(report, result, property)
                .map(Value::stringValue)
                .orElse("");
    }
}
