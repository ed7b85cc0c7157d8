package org.topicary.conference.dump;

import static java.util.Comparator.comparing;
import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.eclipse.rdf4j.model.IRI;
import org.topicary.formats.table.Header;

/**
 * What a property of a dump means, whichever vocabulary says it. A name after ^ says the inverse, and one after ? is
 * declared by no ontology, though dumps use it.
 */
enum DumpProperty {
    TYPE("rdf:type"),
    LABEL("rdfs:label skos:prefLabel ical:summary"),
    NAME("conf:name foaf:name swrc:name"),
    GIVEN_NAME("conf:givenName foaf:givenName foaf:firstName foaf:givenname swrc:firstName"),
    FAMILY_NAME("conf:familyName foaf:familyName foaf:lastName foaf:surname foaf:family_name swrc:lastName"),
    MAILBOX("foaf:mbox swrc:email"),
    MAILBOX_SUM("foaf:mbox_sha1sum"),
    HOMEPAGE("foaf:homepage swrc:homepage swrc:url ical:url ?swrc:pdf"),
    SAME_AS("owl:sameAs"),
    TITLE("conf:title dc:title dcterms:title swrc:title swrc:booktitle"),
    ABSTRACT("conf:abstract swrc:abstract bibo:abstract dcterms:abstract"),
    DESCRIPTION("conf:description ical:description dc:description dcterms:description"),
    KEYWORD("conf:keyword dc:subject dcterms:subject swrc:keywords"),
    KEYWORD_LIST("?swrc:listKeyword"),
    DOI("conf:doi bibo:doi prism:doi dc:identifier dcterms:identifier"),
    CREATOR("dc:creator dcterms:creator foaf:maker swrc:author ^foaf:made"),
    EDITOR("swrc:editor bibo:editor"),
    AUTHOR_LIST("conf:hasAuthorList bibo:authorList ?swrcext:authorList"),
    FIRST_ITEM("conf:hasFirstItem ^conf:isFirstItemOf"),
    ITEM("conf:hasItem conf:hasLastItem ^conf:isItemOf ^conf:isLastItemOf"),
    CONTENT("conf:hasContent rdf:first"),
    NEXT("conf:next ^conf:previous rdf:rest ?conf:hasNextItem ?^conf:hasPreviousItem"),
    PART_OF("conf:isPartOf swc:isPartOf dcterms:isPartOf ^conf:hasPart ^swc:hasPart ^dcterms:hasPart"),
    SUB_EVENT_OF("conf:isSubEventOf swc:isSubEventOf ^conf:hasSubEvent ^swc:isSuperEventOf"),
    DOCUMENT(
            "swc:hasRelatedDocument ^swc:relatedToEvent conf:hasProceedings ^conf:isProceedingsOf conf:relatesToDocument ^conf:isDocumentRelatedTo eswc:presents ^eswc:isPresented ?conf:isEventRelatedTo ?^conf:relatesToEvent"),
    ACRONYM("conf:acronym swc:hasAcronym"),
    SERIES("conf:hasSeries ^conf:isSeriesOf"),
    START("conf:startDate ical:dtstart"),
    END("conf:endDate ical:dtend"),
    AT_TIME("conf:atTime"),
    LOCATION("conf:hasLocation swc:hasLocation ical:location ^conf:isLocationFor ^swc:isLocationFor ?swc:room"),
    HOLDS("conf:holdsRole swc:holdsRole ^conf:isHeldBy ^swc:heldBy"),
    ROLE("conf:withRole"),
    DURING("conf:during swc:isRoleAt ^swc:hasRole"),
    AFFILIATION("conf:hasAffiliation ^conf:isAffiliationOf swrc:affiliation ^foaf:member"),
    ORGANISATION("conf:withOrganisation ^conf:inAffiliationDuringEvent"),
    SOURCE("prov:hadPrimarySource swc:completeGraph");

    /** Each vocabulary by what its namespaces hold, as dumps have them with and without https, www and a version. */
    private static final Map<String, String> VOCABULARIES = Map.ofEntries(
            entry("22-rdf-syntax-ns", "rdf"),
            entry("rdf-schema", "rdfs"),
            entry("2002/07/owl", "owl"),
            entry("skos/core", "skos"),
            entry("ns/prov", "prov"),
            entry("scholarlydata", "conf"),
            entry("/ns/swc/", "swc"),
            entry("swrc.ontoware.org", "swrc"),
            entry("swrc_ext", "swrcext"),
            entry("xmlns.com/foaf", "foaf"),
            entry("dc/elements", "dc"),
            entry("dc/terms", "dcterms"),
            entry("ontology/bibo", "bibo"),
            entry("2002/12/cal", "ical"),
            entry("prismstandard", "prism"),
            entry("ont/eswc", "eswc"));

    /** Shorter names are too close to each other for a slip to be told from another word. */
    private static final int MIN_MENDED_LENGTH = 6;

    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    private final String names;

    /** A name that a property goes by. */
    record Term(DumpProperty property, String name, boolean inverse, boolean declared) {
        /** Without its prefix, its case and a leading "is" or "has", which is what people get wrong. */
        String stem() {
            return DumpProperty.stem(name);
        }
    }

    DumpProperty(String names) {
        this.names = names;
    }

    /** With the prefix of its vocabulary, if that is a known one. */
    static String shortName(IRI iri) {
        return VOCABULARIES.entrySet().stream()
                .filter(known -> iri.getNamespace().contains(known.getKey()))
                .map(known -> known.getValue() + ":" + iri.getLocalName())
                .sorted()
                .findFirst()
                .orElse("<" + iri + ">");
    }

    /** The term of this name or, in a vocabulary for conferences, the one that was meant. */
    static Optional<Term> meant(String name) {
        List<Term> terms = Stream.of(values()).flatMap(DumpProperty::terms).toList();
        String stem = stem(name);
        String prefix = StringUtils.substringBefore(name, ":") + ":";
        List<Term> nearFirst = terms.stream()
                .sorted(comparing(term -> !term.name.startsWith(prefix)))
                .toList();
        return terms.stream()
                .filter(term -> term.name.equals(name))
                .findFirst()
                .or(() -> name.startsWith("<")
                        ? Optional.empty()
                        : nearFirst.stream()
                                .filter(term -> term.stem().equals(stem)
                                        && (term.name.startsWith(prefix) || name.matches("(swc|swrcext|conf):.*")))
                                .findFirst())
                .or(() -> nearFirst.stream()
                        .filter(term -> term.name.startsWith(prefix)
                                && stem.length() >= MIN_MENDED_LENGTH
                                && ONE_SLIP.apply(term.stem(), stem) >= 0)
                        .findFirst());
    }

    private Stream<Term> terms() {
        return Stream.of(names.split(" "))
                .map(name -> new Term(this, name.replaceAll("[?^]", ""), name.contains("^"), !name.contains("?")));
    }

    private static String stem(String name) {
        return Header.key(StringUtils.substringAfter(name, ":").replaceFirst("^(is|has)(?=[A-Z_])", ""));
    }
}
