package org.topicary.schemeio.model;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.topicary.scheme.SnapshotBuilder;
import org.topicary.schemeio.rdf.StatementsByProperty;

/**
 * The named classes of an ontology, under their stated superclasses. Nothing is inferred. A restriction such as "part
 * of some heart" makes two classes related, and not parent and child.
 */
final class OwlModel {
    private static final Pattern VOCABULARY = Pattern.compile(
            "https?://www\\.(w3\\.org/(2002/07/owl|2000/01/rdf-schema|1999/02/22|2004/02/skos|2008/05/skos|2001/XMLSchema)|geneontology\\.org/formats/oboInOwl).*");
    private static final Set<String> CLASS_TYPES =
            Set.of(OWL.CLASS.stringValue(), RDFS.CLASS.stringValue(), OWL.DEPRECATEDCLASS.stringValue());

    private final StatementsByProperty facts;
    private final Descriptions descriptions;
    private final Map<Value, List<Value>> fillers;
    private final Map<Value, List<Value>> operands;

    OwlModel(StatementsByProperty facts, Descriptions descriptions) {
        this.facts = facts;
        this.descriptions = descriptions;
        this.fillers = facts.bySubject(OWL.SOMEVALUESFROM);
        this.operands = facts.bySubject(OWL.INTERSECTIONOF, RDF.FIRST, RDF.REST);
    }

    /** An obsolete class that has been taken out of the hierarchy is not among them. */
    Set<String> classes() {
        Set<String> classes = facts.instances(CLASS_TYPES::contains);
        classes.removeIf(descriptions::isDeprecated);
        facts.links(RDFS.SUBCLASSOF, (subclass, superclass) -> {
            if (!VOCABULARY.matcher(superclass).matches()) {
                classes.add(superclass);
                classes.add(subclass);
            } else if (!descriptions.isDeprecated(subclass)) {
                classes.add(subclass);
            }
        });
        classes.removeIf(VOCABULARY.asMatchPredicate());
        return classes;
    }

    void link(Set<String> topics, SnapshotBuilder builder) {
        for (IRI property : List.of(RDFS.SUBCLASSOF, OWL.EQUIVALENTCLASS)) {
            for (Statement statement : facts.of(property)) {
                String topic = statement.getSubject().stringValue();
                if (topics.contains(topic)
                        && (property.equals(RDFS.SUBCLASSOF)
                                || statement.getObject().isBNode())) {
                    linkBelow(topic, statement.getObject(), topics, builder);
                }
            }
        }
        for (IRI equivalence : List.of(OWL.EQUIVALENTCLASS, OWL.SAMEAS)) {
            facts.links(equivalence, (one, other) -> {
                if (topics.contains(one) && topics.contains(other)) {
                    builder.equivalent(one, other);
                }
            });
        }
    }

    /** A class is below each operand of an intersection that it is below. */
    private void linkBelow(String topic, Value expression, Set<String> topics, SnapshotBuilder builder) {
        var seen = new HashSet<Value>();
        var pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty()) {
            Value next = pending.pop();
            if (topics.contains(next.stringValue())) {
                builder.parent(topic, next.stringValue());
            } else if (next.isBNode() && seen.add(next)) {
                pending.addAll(operands.getOrDefault(next, List.of()));
                fillers.getOrDefault(next, List.of()).stream()
                        .map(Value::stringValue)
                        .filter(topics::contains)
                        .forEach(filler -> builder.related(topic, filler));
            }
        }
    }
}
