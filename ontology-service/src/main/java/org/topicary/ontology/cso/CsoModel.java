package org.topicary.ontology.cso;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.topicary.scheme.SnapshotBuilder;

/**
 * What triples in CSO's model say about topics. Its other two relations, {@code owl:sameAs} and
 * {@code schema:relatedLink}, lead out of the scheme: the release keeps them, and the snapshot has no use for them.
 */
public final class CsoModel {
    private static final String NAMESPACE = "http://cso.kmi.open.ac.uk/schema/cso#";
    private static final IRI TOPIC = Values.iri(NAMESPACE, "Topic");

    private final SnapshotBuilder builder;
    private final Set<String> linked = new LinkedHashSet<>();
    private final Set<String> typed = new HashSet<>();
    private final Map<String, List<String>> labels = new HashMap<>();

    public CsoModel(SnapshotBuilder builder) {
        this.builder = builder;
    }

    public void add(Statement statement) {
        if (!statement.getSubject().isIRI()) {
            return;
        }
        String subject = statement.getSubject().stringValue();
        IRI predicate = statement.getPredicate();
        Value object = statement.getObject();
        if (predicate.equals(RDF.TYPE) && object.equals(TOPIC)) {
            typed.add(subject);
        } else if (predicate.equals(RDFS.LABEL)
                && object.isLiteral()
                && !object.stringValue().isBlank()) {
            labels.computeIfAbsent(subject, first -> new ArrayList<>(1))
                    .add(object.stringValue().strip());
        } else if (predicate.stringValue().startsWith(NAMESPACE) && object.isIRI()) {
            link(subject, predicate.getLocalName(), object.stringValue());
        }
    }

    /** Topics that links lead to and nothing describes, in the order of their first mention. A cut file has them. */
    public List<String> undescribed() {
        return linked.stream()
                .filter(iri -> !typed.contains(iri) && !labels.containsKey(iri))
                .toList();
    }

    /** Labels are handed over last, since only the whole file shows which of the labelled things are topics. */
    public void finish() {
        Stream.concat(typed.stream(), linked.stream()).forEach(iri -> {
            builder.concept(iri);
            labels.getOrDefault(iri, List.of()).forEach(label -> builder.label(iri, label));
        });
    }

    private void link(String subject, String relation, String object) {
        switch (relation) {
            case "superTopicOf" -> builder.parent(object, subject);
            case "subTopicOf" -> builder.parent(subject, object);
            case "contributesTo" -> builder.contributesTo(subject, object);
            case "relatedEquivalent" -> builder.equivalent(subject, object);
            case "preferentialEquivalent" -> builder.preferred(subject, object);
            default -> {
                return;
            }
        }
        linked.add(subject);
        linked.add(object);
    }
}
