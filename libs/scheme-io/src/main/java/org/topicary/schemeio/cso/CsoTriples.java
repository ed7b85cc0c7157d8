package org.topicary.schemeio.cso;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Label;
import org.topicary.scheme.OutsideLink;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;
import org.topicary.schemeio.rdf.SkosTriples;

/**
 * Serialises any snapshot in CSO's model. There every label is a topic with an IRI, so an alternative label gets one
 * that is made of its topic's. Links are stated between preferred members only. The model has no notations, notes or
 * hidden labels.
 */
public final class CsoTriples {

    private CsoTriples() {}

    public static void of(Snapshot snapshot, Consumer<Statement> statements) {
        var triples = new SkosTriples(statements);
        for (int number = 0; number < snapshot.size(); number++) {
            Topic topic = snapshot.topic(number);
            String iri = topic.iri();
            List<Label> labels = topic.statedLabels();
            triples.add(iri, RDF.TYPE, CsoModel.TOPIC);
            labels.stream()
                    .filter(label -> label.kind() == Label.Kind.PREFERRED)
                    .forEach(label -> triples.text(iri, RDFS.LABEL, label.name()));
            triples.links(
                    iri, CsoModel.SUPER_TOPIC_OF, snapshot, snapshot.children().of(number));
            triples.links(
                    iri,
                    CsoModel.CONTRIBUTES_TO,
                    snapshot,
                    snapshot.contributesTo().of(number));
            for (OutsideLink link : topic.outsideLinks()) {
                triples.link(iri, link.isIdentity() ? OWL.SAMEAS : CsoModel.RELATED_LINK, link.iri());
            }
            List<Label> alternatives = labels.stream()
                    .filter(label -> label.kind() == Label.Kind.ALTERNATIVE)
                    .toList();
            if (!alternatives.isEmpty()) {
                triples.link(iri, CsoModel.PREFERENTIAL_EQUIVALENT, iri);
            }
            alternatives.forEach(label -> triples.link(iri, CsoModel.RELATED_EQUIVALENT, member(iri, label)));
            for (Label label : alternatives) {
                String member = member(iri, label);
                triples.add(member, RDF.TYPE, CsoModel.TOPIC);
                triples.text(member, RDFS.LABEL, label.name());
                triples.link(member, CsoModel.RELATED_EQUIVALENT, iri);
                triples.link(member, CsoModel.PREFERENTIAL_EQUIVALENT, iri);
            }
        }
    }

    private static String member(String iri, Label label) {
        return iri + "--" + Iris.encode(label.text()) + (label.language().isEmpty() ? "" : "-" + label.language());
    }
}
