package org.topicary.conference.graph;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.text.CaseUtils;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.Programme.Volume;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.EventKind;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.people.NameNormaliser;
import org.topicary.scheme.Iris;
import org.topicary.schemeio.rdf.Triples;

/** Writes a programme in the ontology's patterns: lists of authors, and affiliations and roles as situations in time. */
public final class ConferenceTriples {
    private final String name;
    private final Programme programme;
    private final ConferenceIris addresses;
    private final UnaryOperator<String> ids;
    private final Triples triples = new Triples(Integer.MAX_VALUE);
    private final ResourceWriter conference;

    /** The ids are those of the parties, by their keys. */
    public ConferenceTriples(String name, Programme programme, ConferenceIris addresses, UnaryOperator<String> ids) {
        this.name = name;
        this.programme = programme;
        this.addresses = addresses;
        this.ids = ids;
        this.conference = new ResourceWriter(triples, addresses.conference(name));
        addEvent(programme.conference());
        conference.both(
                "conf:hasSeries",
                conference
                        .other(addresses.series(NameNormaliser.slug(programme.series())))
                        .is(
                                programme.conference().kind() == EventKind.WORKSHOP
                                        ? "conf:WorkshopSeries"
                                        : "conf:ConferenceSeries")
                        .text(
                                "rdfs:label",
                                programme.series().contains(" ")
                                        ? programme.series()
                                        : programme.series().toUpperCase(Locale.ROOT)),
                "conf:isSeriesOf");
        programme.events().forEach(this::addEvent);
        programme
                .parties()
                .forEach(party -> agent(party.key())
                        .is(party.kind() == AgentKind.PERSON ? "conf:Person" : "conf:Organisation")
                        .text("conf:name", party.name())
                        .text("rdfs:label", party.name())
                        .text("conf:givenName", party.givenName())
                        .text("conf:familyName", party.familyName())
                        .link("foaf:homepage", party.homepage())
                        .links("owl:sameAs", party.sameAs()));
        programme.papers().forEach(this::addPaper);
        programme.allPosts().forEach(this::addPost);
        programme
                .affiliations()
                .forEach(affiliation -> agent(affiliation.person())
                        .both(
                                "conf:hasAffiliation",
                                agent(affiliation.person())
                                        .fragment(name + ".at." + Iris.slug(ids.apply(affiliation.organisation())))
                                        .is("conf:AffiliationDuringEvent")
                                        .link("conf:during", conference.iri())
                                        .both(
                                                "conf:withOrganisation",
                                                agent(affiliation.organisation()),
                                                "conf:inAffiliationDuringEvent"),
                                "conf:isAffiliationOf"));
    }

    public Triples triples() {
        return triples;
    }

    public void addTopics(Map<String, List<TopicName>> topics) {
        topics.forEach((key, found) -> paper(key)
                .links("dcterms:subject", found.stream().map(TopicName::iri).toList()));
    }

    /** An IRI that has been public, and is now another name of this one. */
    public void addFormerId(String key, String former) {
        agent(key).link("owl:sameAs", addresses.agent(former));
    }

    /** In VoID and PROV. It counts the triples, and so comes last. */
    public void addMetadata(Instant publishedAt, List<String> read) {
        String time = publishedAt.toString();
        ResourceWriter upload = conference.fragment("upload").is("prov:Entity");
        read.forEach(file -> upload.text("dcterms:description", file));
        ResourceWriter activity = conference
                .fragment("publication")
                .is("prov:Activity")
                .link("prov:used", upload.iri())
                .time("prov:endedAtTime", time)
                .link(
                        "prov:wasAssociatedWith",
                        conference
                                .fragment("software")
                                .is("prov:SoftwareAgent")
                                .text("rdfs:label", "Topicary")
                                .iri());
        ResourceWriter dataset = conference
                .fragment("dataset")
                .is("void:Dataset", "prov:Entity")
                .text("dcterms:title", "Dataset about " + programme.conference().title())
                .time("dcterms:issued", time)
                .both("void:rootResource", conference, "void:inDataset")
                .link("void:sparqlEndpoint", addresses.base() + "/sparql")
                .text("void:uriSpace", addresses.base() + "/")
                .link("void:vocabulary", ConferenceNamespaces.term("conf:").stringValue())
                .link("void:dataDump", addresses.dump(name))
                .link("void:dataDump", addresses.dump(name) + "?aligned=true")
                .link("prov:wasGeneratedBy", activity.iri())
                .link("prov:wasDerivedFrom", upload.iri())
                .links(
                        "prov:hadPrimarySource",
                        programme.sources().isEmpty() ? List.of(upload.iri()) : programme.sources());
        dataset.value("void:triples", Values.literal(String.valueOf(triples.size() + 1), XSD.INTEGER));
    }

    private void addEvent(Event event) {
        ResourceWriter subject = event(event.key())
                .is(
                        "conf:OrganisedEvent",
                        "conf:" + CaseUtils.toCamelCase(event.kind().name(), true, '_'))
                .text("rdfs:label", event.title())
                .text("conf:description", event.description())
                .time("conf:startDate", event.start())
                .time("conf:endDate", event.end())
                .link("foaf:homepage", event.homepage())
                .links("owl:sameAs", event.sameAs());
        if (!event.location().isEmpty()) {
            subject.link(
                    "conf:hasLocation",
                    conference
                            .fragment("site-" + NameNormaliser.slug(event.location()))
                            .is("conf:Site")
                            .text("rdfs:label", event.location())
                            .iri());
        }
        if (!event.key().equals(Programme.WHOLE)) {
            (event.parents().isEmpty() ? List.of(Programme.WHOLE) : event.parents())
                    .forEach(parent -> subject.both("conf:isSubEventOf", event(parent), "conf:hasSubEvent"));
        }
        event.papers().forEach(paper -> subject.both("swc:hasRelatedDocument", paper(paper), "swc:relatedToEvent"));
    }

    private void addPaper(Article paper) {
        ResourceWriter subject = paper(paper.key())
                .is("conf:InProceedings")
                .text("conf:title", paper.title())
                .text("rdfs:label", paper.title())
                .text("conf:abstract", paper.summary())
                .text("conf:doi", paper.doi())
                .link("foaf:homepage", paper.url())
                .links("owl:sameAs", paper.sameAs())
                .link("owl:sameAs", paper.doi().isEmpty() ? "" : TextSanitiser.url("https://doi.org/" + paper.doi()));
        paper.keywords().forEach(keyword -> subject.text("conf:keyword", keyword));
        if (!paper.track().equals(Programme.WHOLE)) {
            event(paper.track()).both("swc:hasRelatedDocument", subject, "swc:relatedToEvent");
        }
        List<Volume> volumes = programme.volumes().stream()
                .filter(volume -> paper.volumes().contains(volume.key()))
                .toList();
        for (Volume volume : volumes.isEmpty()
                ? List.of(new Volume(
                        "proceedings",
                        "Proceedings of " + programme.conference().title()))
                : volumes) {
            conference
                    .fragment(volume.key().contains("proceedings") ? volume.key() : "proceedings-" + volume.key())
                    .is("conf:Proceedings")
                    .text("conf:title", volume.title())
                    .text("rdfs:label", volume.title())
                    .both("conf:isProceedingsOf", conference, "conf:hasProceedings")
                    .both("conf:hasPart", subject, "conf:isPartOf");
        }
        int place = 0;
        for (Author author : paper.authors()) {
            addAuthor(paper, author, ++place);
        }
    }

    private void addAuthor(Article paper, Author author, int place) {
        ResourceWriter subject = paper(paper.key());
        ResourceWriter person = agent(author.person());
        subject.link("dc:creator", person.iri());
        situation(new Post(author.person(), Role.AUTHOR, Programme.WHOLE))
                .both("conf:relatesToDocument", subject, "conf:isDocumentRelatedTo");
        if (!author.organisations().isEmpty()) {
            subject.fragment("affiliation-" + place)
                    .is("conf:AffiliationAtTimeOfSubmission")
                    .link("conf:isAffiliationOf", person.iri())
                    .time("conf:atTime", paper.submitted())
                    .links(
                            "conf:withOrganisation",
                            author.organisations().stream()
                                    .map(key -> agent(key).iri())
                                    .toList())
                    .both("conf:relatesToDocument", subject, "conf:isDocumentRelatedTo");
        }
        if (paper.ordered()) {
            ResourceWriter item =
                    subject.fragment("author-" + place).is("conf:ListItem").link("conf:hasContent", person.iri());
            ResourceWriter list =
                    subject.fragment("authors").is("conf:List").both("conf:hasItem", item, "conf:isItemOf");
            subject.link("conf:hasAuthorList", list.iri());
            if (place == 1) {
                list.link("conf:hasFirstItem", item.iri());
            } else {
                item.both("conf:previous", subject.fragment("author-" + (place - 1)), "conf:next");
            }
            list.link("conf:hasLastItem", place == paper.authors().size() ? item.iri() : "");
        }
    }

    private void addPost(Post post) {
        RoleTriples.add(post.role(), addresses, triples);
        situation(post)
                .is(
                        "conf:RoleDuringEvent",
                        RoleTriples.isPublishing(post.role())
                                ? "conf:PublishingRoleDuringEvent"
                                : "conf:OrganisationalRoleDuringEvent")
                .link("conf:withRole", addresses.role(post.role()))
                .link("conf:during", event(post.event()).iri())
                .both("conf:isHeldBy", agent(post.person()), "conf:holdsRole");
    }

    private ResourceWriter situation(Post post) {
        return agent(post.person())
                .fragment(name + "." + post.role().id() + (post.event().isEmpty() ? "" : "." + post.event()));
    }

    private ResourceWriter agent(String key) {
        return conference.other(addresses.agent(ids.apply(key)));
    }

    private ResourceWriter paper(String key) {
        return conference.other(addresses.paper(name, key));
    }

    private ResourceWriter event(String key) {
        return conference.other(addresses.event(name, key));
    }
}
