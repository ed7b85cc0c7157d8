package org.topicary.schemeio.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOSXL;
import org.topicary.scheme.Text;
import org.topicary.schemeio.rdf.SkosTriples;

/** Triples that can be added to and taken from, subject by subject. */
final class MutableGraph {
    private final Map<String, List<Statement>> bySubject = new LinkedHashMap<>();

    /** For adding. */
    final SkosTriples say = new SkosTriples(this::add);

    void add(Statement statement) {
        bySubject
                .computeIfAbsent(key(statement.getSubject()), first -> new ArrayList<>())
                .add(statement);
    }

    Stream<Statement> all() {
        return bySubject.values().stream().flatMap(List::stream);
    }

    Stream<Statement> about(String subject) {
        return List.copyOf(bySubject.getOrDefault(subject, List.of())).stream();
    }

    Stream<Statement> about(String subject, IRI property) {
        return about(subject).filter(statement -> statement.getPredicate().equals(property));
    }

    /** A node that only holds an axiom or a text goes with the statement that leads to it. */
    void drop(Collection<String> subjects, Predicate<Statement> unwanted) {
        for (String subject : subjects) {
            List<Statement> dropped = about(subject).filter(unwanted).toList();
            for (Statement statement : dropped) {
                requireNonNull(bySubject.get(subject)).remove(statement);
                nodesBehind(statement.getObject()).forEach(bySubject::remove);
            }
        }
    }

    /** The IRIs that a statement leads to, directly or through an anonymous class. */
    Set<String> targets(Statement statement) {
        return Stream.concat(
                        Stream.of(statement),
                        nodesBehind(statement.getObject()).stream().flatMap(this::about))
                .map(Statement::getObject)
                .filter(Value::isIRI)
                .map(Value::stringValue)
                .collect(Collectors.toSet());
    }

    /** The texts that a statement gives, directly or on a node of their own. */
    Stream<Text> texts(Statement statement) {
        Value object = statement.getObject();
        Stream<Value> values = object.isLiteral()
                ? Stream.of(object)
                : Stream.of(SKOSXL.LITERAL_FORM, RDF.VALUE, RDFS.LABEL)
                        .flatMap(property -> about(key(object), property))
                        .map(Statement::getObject);
        return values.filter(Value::isLiteral)
                .map(Literal.class::cast)
                .map(literal -> new Text(
                        literal.getLabel().strip(), literal.getLanguage().orElse("")));
    }

    /** Whether it gives this text. The label of a class is also read with spaces for its underscores. */
    boolean gives(Statement statement, Text text) {
        return texts(statement)
                .anyMatch(stated -> stated.equals(text)
                        || new Text(stated.text().replace('_', ' '), stated.language()).equals(text));
    }

    private Set<String> nodesBehind(Value start) {
        var nodes = new HashSet<String>();
        var pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            boolean node = value.isBNode()
                    || (value.isIRI()
                            && about(key(value), SKOSXL.LITERAL_FORM).findAny().isPresent());
            if (node && nodes.add(key(value))) {
                about(key(value))
                        .map(Statement::getObject)
                        .filter(Value::isBNode)
                        .forEach(pending::push);
            }
        }
        return nodes;
    }

    private static String key(Value value) {
        return value.isBNode() ? "_:" + value.stringValue() : value.stringValue();
    }
}
