package org.topicary.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What was stated about one IRI, and its node in the union-find forest of equivalences. */
final class Concept {
    final String iri;
    final List<Label> labels = new ArrayList<>();
    final List<String> notations = new ArrayList<>();
    final List<Text> definitions = new ArrayList<>();
    final List<Text> scopeNotes = new ArrayList<>();
    final List<OutsideLink> outsideLinks = new ArrayList<>();
    final List<String> successors = new ArrayList<>();
    final List<Concept> parents = new ArrayList<>();
    final List<Concept> contributesTo = new ArrayList<>();
    final List<Concept> related = new ArrayList<>();

    /** The members that call this one the preferred one. */
    final Set<String> voters = new HashSet<>();

    boolean deprecated;
    boolean retired;
    private Concept next = this;

    Concept(String iri) {
        this.iri = iri;
    }

    void join(Concept other) {
        leader().next = other.leader();
    }

    Concept leader() {
        Concept concept = this;
        while (concept.next != concept) {
            concept.next = concept.next.next;
            concept = concept.next;
        }
        return concept;
    }
}
