package org.topicary.ontology.linkeddata;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.export.PublicAddress;
import org.topicary.schemeio.export.OutputSyntax;
import org.topicary.schemeio.rdf.SkosTriples;

/** A release as a dataset, in the Vocabulary of Interlinked Datasets. */
final class VoidDescription {
    private static final Map<OutputSyntax, String> W3C_NAMES = Map.of(
            OutputSyntax.TTL,
            "Turtle",
            OutputSyntax.NT,
            "N-Triples",
            OutputSyntax.OWL,
            "RDF_XML",
            OutputSyntax.JSONLD,
            "JSON-LD");

    private VoidDescription() {}

    static void of(Release release, PublicAddress address, Consumer<Statement> statements) {
        var triples = new SkosTriples(statements);
        String dataset = address.scheme(release.scheme());
        triples.add(dataset, RDF.TYPE, VOID.DATASET);
        triples.text(dataset, DCTERMS.TITLE, release.title());
        triples.text(dataset, OWL.VERSIONINFO, release.version());
        triples.text(dataset, DCTERMS.IDENTIFIER, "sha256:" + release.hash());
        triples.add(dataset, DCTERMS.ISSUED, Values.literal(release.releasedAt().toString(), XSD.DATETIME));
        triples.add(dataset, VOID.TRIPLES, Values.literal(String.valueOf(release.tripleCount()), XSD.INTEGER));
        triples.add(dataset, VOID.ENTITIES, Values.literal(String.valueOf(release.topicCount()), XSD.INTEGER));
        triples.link(dataset, VOID.SPARQL_ENDPOINT, address.origin() + "/sparql");
        triples.link(dataset, VOID.URI_LOOKUP_ENDPOINT, dataset + "/topics?iri=");
        for (OutputSyntax syntax : OutputSyntax.RDF) {
            triples.link(dataset, VOID.FEATURE, "http://www.w3.org/ns/formats/" + W3C_NAMES.get(syntax));
            triples.link(dataset, VOID.DATA_DUMP, address.download(release, syntax));
        }
    }
}
