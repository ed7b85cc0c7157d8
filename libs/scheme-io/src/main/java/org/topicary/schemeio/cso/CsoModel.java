package org.topicary.schemeio.cso;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Values;
import org.topicary.scheme.SnapshotBuilder;
import org.topicary.schemeio.rdf.StatementsByProperty;

/** What triples in CSO's model say about topics. Its labels and outside links are in common vocabularies. */
public final class CsoModel {
    public static final Namespace NAMESPACE = Values.namespace("cso", "http://cso.kmi.open.ac.uk/schema/cso#");

    public static final IRI TOPIC = Values.iri(NAMESPACE, "Topic");
    public static final IRI SUPER_TOPIC_OF = Values.iri(NAMESPACE, "superTopicOf");
    public static final IRI CONTRIBUTES_TO = Values.iri(NAMESPACE, "contributesTo");
    public static final IRI RELATED_EQUIVALENT = Values.iri(NAMESPACE, "relatedEquivalent");
    public static final IRI PREFERENTIAL_EQUIVALENT = Values.iri(NAMESPACE, "preferentialEquivalent");
    public static final IRI RELATED_LINK = Values.iri("http://schema.org/relatedLink");

    private final StatementsByProperty facts;
    private final Set<String> typed;
    private final Set<String> linked = new LinkedHashSet<>();

    /** Tells the builder of the links between topics. */
    public CsoModel(StatementsByProperty facts, SnapshotBuilder builder) {
        this.facts = facts;
        this.typed = facts.instances(TOPIC.stringValue()::equals);
        link(SUPER_TOPIC_OF, (parent, child) -> builder.parent(child, parent));
        link(Values.iri(NAMESPACE, "subTopicOf"), builder::parent);
        link(CONTRIBUTES_TO, builder::contributesTo);
        link(RELATED_EQUIVALENT, builder::equivalent);
        link(PREFERENTIAL_EQUIVALENT, builder::preferred);
    }

    /** Whether the statement is one that only CSO's model makes. */
    public static boolean owns(Statement statement) {
        return statement.getPredicate().stringValue().startsWith(NAMESPACE.getName())
                || statement.getObject().equals(TOPIC);
    }

    public Set<String> topics() {
        var topics = new HashSet<>(typed);
        topics.addAll(linked);
        return topics;
    }

    /** Topics that links lead to and nothing describes. A cut file has them. */
    public List<String> undescribed(Predicate<String> labelled) {
        return linked.stream()
                .filter(iri -> !typed.contains(iri) && !labelled.test(iri))
                .toList();
    }

    private void link(IRI relation, BiConsumer<String, String> link) {
        facts.links(relation, link.andThen((subject, object) -> {
            linked.add(subject);
            linked.add(object);
        }));
    }
}
