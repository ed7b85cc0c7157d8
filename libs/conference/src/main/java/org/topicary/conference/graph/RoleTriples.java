package org.topicary.conference.graph;

import java.util.stream.Stream;
import org.topicary.conference.programme.Role;
import org.topicary.schemeio.rdf.Triples;

/** The hierarchy of roles in SKOS. */
public final class RoleTriples {
    public static final String GRAPH = "urn:topicary:conference-roles";

    private RoleTriples() {}

    public static Triples all(ConferenceIris addresses) {
        var triples = new Triples(Integer.MAX_VALUE);
        new ResourceWriter(triples, addresses.roles())
                .is("skos:ConceptScheme")
                .text("dcterms:title", "Roles at conferences");
        Stream.of(Role.values()).forEach(role -> add(role, addresses, triples));
        return triples;
    }

    /** With those above it, so that a dump stands on its own. */
    static void add(Role role, ConferenceIris addresses, Triples triples) {
        ResourceWriter concept = new ResourceWriter(triples, addresses.role(role))
                .is("conf:Role", "skos:Concept")
                .text("skos:prefLabel", role.label())
                .text("rdfs:label", role.label())
                .link("skos:inScheme", addresses.roles());
        if (role != Role.PARTICIPANT) {
            concept.is(isPublishing(role) ? "conf:PublishingRole" : "conf:OrganisingRole");
        }
        role.broader().ifPresent(broader -> {
            concept.both("skos:broader", concept.other(addresses.role(broader)), "skos:narrower");
            add(broader, addresses, triples);
        });
    }

    static boolean isPublishing(Role role) {
        return Stream.of(Role.AUTHOR, Role.PRESENTER, Role.REVIEWER).anyMatch(role::isA);
    }
}
