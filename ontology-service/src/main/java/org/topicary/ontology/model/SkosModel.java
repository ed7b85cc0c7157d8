package org.topicary.ontology.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.scheme.SnapshotBuilder;

/** The concepts, labels and hierarchy of SKOS. */
final class SkosModel {
    private final SnapshotBuilder builder;
    private final Set<String> concepts = new HashSet<>();
    private final List<Statement> labels = new ArrayList<>();

    SkosModel(SnapshotBuilder builder) {
        this.builder = builder;
    }

    void add(Statement statement) {
        String subject = statement.getSubject().stringValue();
        IRI predicate = statement.getPredicate();
        String object = statement.getObject().stringValue();
        if (predicate.equals(RDF.TYPE) && statement.getObject().equals(SKOS.CONCEPT)) {
            concepts.add(subject);
        } else if (predicate.equals(SKOS.PREF_LABEL) || predicate.equals(SKOS.ALT_LABEL)) {
            labels.add(statement);
        } else if (predicate.equals(SKOS.BROADER)) {
            link(subject, object);
        } else if (predicate.equals(SKOS.NARROWER)) {
            link(object, subject);
        }
    }

    void finish() {
        concepts.forEach(builder::concept);
        for (Statement label : labels) {
            String subject = label.getSubject().stringValue();
            if (concepts.contains(subject) && label.getPredicate().equals(SKOS.PREF_LABEL)) {
                builder.label(subject, label.getObject().stringValue());
            } else if (concepts.contains(subject)) {
                builder.alternativeLabel(subject, label.getObject().stringValue());
            }
        }
    }

    private void link(String child, String parent) {
        concepts.add(child);
        concepts.add(parent);
        builder.parent(child, parent);
    }
}
