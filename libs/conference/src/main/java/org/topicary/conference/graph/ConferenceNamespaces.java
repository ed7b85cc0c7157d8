package org.topicary.conference.graph;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** The vocabularies of a conference's graph, whose terms the code writes with their prefixes. */
public final class ConferenceNamespaces {
    private static final Map<String, String> NAMESPACES = new TreeMap<>(Map.ofEntries(
            entry("conf", "https://w3id.org/scholarlydata/ontology/conference-ontology.owl#"),
            entry("role", "https://w3id.org/scholarlydata/role/"),
            entry("rdf", RDF.NAMESPACE),
            entry("rdfs", RDFS.NAMESPACE),
            entry("owl", OWL.NAMESPACE),
            entry("skos", SKOS.NAMESPACE),
            entry("xsd", XSD.NAMESPACE),
            entry("dcterms", DCTERMS.NAMESPACE),
            entry("dc", "http://purl.org/dc/elements/1.1/"),
            entry("void", "http://rdfs.org/ns/void#"),
            entry("prov", "http://www.w3.org/ns/prov#"),
            entry("foaf", "http://xmlns.com/foaf/0.1/"),
            entry("org", "http://www.w3.org/ns/org#"),
            entry("swc", "http://data.semanticweb.org/ns/swc/ontology#"),
            entry("swrc", "http://swrc.ontoware.org/ontology#"),
            entry("bibo", "http://purl.org/ontology/bibo/"),
            entry("fabio", "http://purl.org/spar/fabio/"),
            entry("pro", "http://purl.org/spar/pro/"),
            entry("prism", "http://prismstandard.org/namespaces/basic/2.0/"),
            entry("co", "http://purl.org/co/"),
            entry("ical", "http://www.w3.org/2002/12/cal/icaltzd#"),
            entry("dul", "http://www.ontologydesignpatterns.org/ont/dul/DUL.owl#"),
            entry("d0", "http://www.ontologydesignpatterns.org/ont/d0.owl#")));

    private static final Map<String, IRI> KNOWN = new ConcurrentHashMap<>();

    private ConferenceNamespaces() {}

    public static List<Namespace> prefixes() {
        return NAMESPACES.entrySet().stream()
                .map(prefix -> Values.namespace(prefix.getKey(), prefix.getValue()))
                .toList();
    }

    public static IRI term(String name) {
        return KNOWN.computeIfAbsent(
                name,
                first -> Values.iri(
                        requireNonNull(NAMESPACES.get(StringUtils.substringBefore(name, ":")), name),
                        StringUtils.substringAfter(name, ":")));
    }
}
