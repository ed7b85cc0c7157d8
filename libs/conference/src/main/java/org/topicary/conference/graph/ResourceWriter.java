package org.topicary.conference.graph;

import java.util.Collection;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.topicary.schemeio.rdf.Triples;

/** Emits the triples of one subject. Empty text gives no triple. */
record ResourceWriter(Triples triples, String iri) {
    ResourceWriter other(String otherIri) {
        return new ResourceWriter(triples, otherIri);
    }

    ResourceWriter fragment(String name) {
        return other(iri + "#" + name);
    }

    ResourceWriter is(String... types) {
        Stream.of(types).forEach(type -> value("rdf:type", ConferenceNamespaces.term(type)));
        return this;
    }

    ResourceWriter text(String property, String text) {
        return text.isEmpty() ? this : value(property, Values.literal(text));
    }

    ResourceWriter link(String property, String target) {
        return target.isEmpty()
                ? this
                : value(property, SimpleValueFactory.getInstance().createIRI(target));
    }

    ResourceWriter links(String property, Collection<String> targets) {
        targets.stream().filter(target -> !target.equals(iri)).forEach(target -> link(property, target));
        return this;
    }

    /** With its inverse, so that each can be followed from the other's description. */
    ResourceWriter both(String property, ResourceWriter target, String inverse) {
        target.link(inverse, iri);
        return link(property, target.iri);
    }

    ResourceWriter time(String property, String time) {
        return time.isEmpty()
                ? this
                : value(property, Values.literal(time, time.contains("T") ? XSD.DATETIME : XSD.DATE));
    }

    ResourceWriter value(String property, Value value) {
        var values = SimpleValueFactory.getInstance();
        triples.add(values.createStatement(values.createIRI(iri), ConferenceNamespaces.term(property), value));
        return this;
    }
}
