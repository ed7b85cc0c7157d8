package org.topicary.conference.graph;

import java.util.Collection;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.topicary.schemeio.rdf.Triples;

/** Says things about one resource. Empty text says nothing. */
record Subject(Triples triples, String iri) {
    Subject other(String otherIri) {
        return new Subject(triples, otherIri);
    }

    Subject fragment(String name) {
        return other(iri + "#" + name);
    }

    Subject is(String... types) {
        Stream.of(types).forEach(type -> value("rdf:type", Terms.term(type)));
        return this;
    }

    Subject text(String property, String text) {
        return text.isEmpty() ? this : value(property, Values.literal(text));
    }

    Subject link(String property, String target) {
        return target.isEmpty()
                ? this
                : value(property, SimpleValueFactory.getInstance().createIRI(target));
    }

    Subject links(String property, Collection<String> targets) {
        targets.stream().filter(target -> !target.equals(iri)).forEach(target -> link(property, target));
        return this;
    }

    /** And back, so that each can be followed from the other's description. */
    Subject both(String property, Subject target, String inverse) {
        target.link(inverse, iri);
        return link(property, target.iri);
    }

    Subject time(String property, String time) {
        return time.isEmpty()
                ? this
                : value(property, Values.literal(time, time.contains("T") ? XSD.DATETIME : XSD.DATE));
    }

    Subject value(String property, Value value) {
        var values = SimpleValueFactory.getInstance();
        triples.add(values.createStatement(values.createIRI(iri), Terms.term(property), value));
        return this;
    }
}
