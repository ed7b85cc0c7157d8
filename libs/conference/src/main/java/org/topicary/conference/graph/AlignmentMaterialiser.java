package org.topicary.conference.graph;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.schemeio.rdf.Triples;

/**
 * Materialises what follows from the ontology and its published alignments. Where those have slips, the aligned
 * ontology's own meaning is kept: an end date is no name, and {@code org:member} leads from a membership to its person.
 */
public final class AlignmentMaterialiser {
    /** On each line, what the first class or property implies. One after ^ holds the other way round. */
    private static final Map<IRI, List<String>> IMPLIED = """
        conf:Person foaf:Person conf:Agent
        conf:Organisation foaf:Organization org:Organization conf:Agent
        conf:Agent foaf:Agent dul:Agent dul:Object
        conf:InProceedings fabio:ProceedingsPaper swrc:InProceedings conf:Document
        conf:Proceedings fabio:AcademicProceedings swrc:Proceedings conf:Document
        conf:Document fabio:Expression dul:InformationObject dul:SocialObject
        conf:List co:List dul:Collection
        conf:ListItem co:ListItem dul:Object
        conf:ConferenceSeries conf:EventSeries
        conf:WorkshopSeries conf:EventSeries
        conf:EventSeries dul:Collection
        dul:Collection dul:SocialObject
        dul:SocialObject dul:Object
        conf:Site org:Site dul:Place
        conf:Role org:Role pro:Role dul:Role dul:SocialObject
        conf:PublishingRole pro:PublishingRole
        skos:Concept d0:Topic
        conf:AffiliationDuringEvent org:Membership
        conf:AffiliationAtTimeOfSubmission org:Membership
        org:Membership conf:TimeIndexedSituation
        conf:RoleDuringEvent pro:RoleInTime conf:TimeIndexedSituation
        conf:TimeIndexedSituation dul:Situation
        conf:OrganisedEvent swc:OrganisedEvent ical:Vevent dul:Event
        conf:AcademicEvent swc:AcademicEvent
        conf:NonAcademicEvent swc:NonAcademicEvent
        conf:Conference swc:ConferenceEvent conf:AcademicEvent
        conf:Workshop swc:WorkshopEvent conf:AcademicEvent
        conf:Tutorial swc:TutorialEvent conf:AcademicEvent
        conf:Track swc:TrackEvent conf:AcademicEvent
        conf:Session swc:SessionEvent conf:AcademicEvent
        conf:Panel swc:PanelEvent conf:AcademicEvent
        conf:Talk swc:TalkEvent conf:AcademicEvent
        conf:Break swc:BreakEvent conf:NonAcademicEvent
        conf:Meal swc:MealEvent conf:NonAcademicEvent
        conf:SocialEvent swc:SocialEvent conf:NonAcademicEvent
        conf:name foaf:name
        conf:givenName foaf:givenName
        conf:familyName foaf:familyName
        conf:title dc:title
        conf:abstract swrc:abstract
        conf:keyword dc:subject
        conf:doi prism:doi
        dc:creator foaf:maker ^foaf:made
        conf:hasAuthorList bibo:authorList
        conf:hasItem co:item
        conf:hasFirstItem co:firstItem
        conf:hasLastItem co:lastItem
        conf:hasContent co:itemContent
        conf:next co:nextItem ^co:previousItem
        conf:isAffiliationOf org:member ^org:hasMembership
        conf:withOrganisation org:organization
        conf:holdsRole pro:holdsRoleInTime
        conf:withRole pro:withRole
        conf:relatesToDocument pro:relatesToDocument
        conf:startDate ical:dtstart
        conf:endDate ical:dtend
        conf:hasLocation swc:hasLocation ^swc:isLocationFor ^conf:isLocationFor
        conf:isSubEventOf swc:isSubEventOf ^swc:isSuperEventOf
        """.lines()
            .map(line -> List.of(line.split(" ")))
            .collect(toMap(terms -> ConferenceNamespaces.term(terms.get(0)), terms -> terms.subList(1, terms.size())));

    private AlignmentMaterialiser() {}

    /** The triples with all that they imply, each subject's together. */
    public static List<Statement> materialised(Iterable<Statement> plain) {
        var all = new Triples(Integer.MAX_VALUE);
        for (Statement triple : plain) {
            all.add(triple);
            ResourceWriter subject = new ResourceWriter(all, triple.getSubject().stringValue());
            Value object = triple.getObject();
            if (triple.getPredicate().equals(RDF.TYPE)) {
                addClasses(subject, object);
            } else if (triple.getPredicate().equals(DCTERMS.SUBJECT)) {
                addClasses(subject.other(object.stringValue()).is("conf:Topic", "skos:Concept"), SKOS.CONCEPT);
            }
            for (String implied : IMPLIED.getOrDefault(triple.getPredicate(), List.of())) {
                if (implied.startsWith("^")) {
                    subject.other(object.stringValue()).link(implied.substring(1), subject.iri());
                } else {
                    subject.value(implied, object);
                }
            }
        }
        return StreamSupport.stream(all.spliterator(), false)
                .sorted(comparing(triple -> triple.getSubject().stringValue()))
                .toList();
    }

    private static void addClasses(ResourceWriter subject, Value type) {
        IMPLIED.getOrDefault((IRI) type, List.of())
                .forEach(implied -> addClasses(subject.is(implied), ConferenceNamespaces.term(implied)));
    }
}
