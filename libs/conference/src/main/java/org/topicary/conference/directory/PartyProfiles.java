package org.topicary.conference.directory;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.topicary.conference.programme.Programme;
import org.topicary.people.AgentProfile;

/** What a programme says of its people and organisations, in the form that record linkage compares. */
final class PartyProfiles {
    /** Having signed the same manifesto says little. */
    private static final int MAX_CO_AUTHORS = 50;

    private PartyProfiles() {}

    /** By the keys of the programme's parties. */
    static Map<String, AgentProfile> of(Programme programme) {
        Map<String, String> names =
                programme.parties().stream().collect(toMap(Programme.Party::key, Programme.Party::name));
        var employers = new HashMap<String, List<String>>();
        var people = new HashMap<String, List<String>>();
        var papers = new HashMap<String, List<String>>();
        for (Programme.Affiliation affiliation : programme.affiliations()) {
            listOf(employers, affiliation.person()).add(names.get(affiliation.organisation()));
            listOf(people, affiliation.organisation()).add(names.get(affiliation.person()));
        }
        for (Programme.Article paper : programme.papers()) {
            List<String> authors = paper.authors().stream()
                    .limit(MAX_CO_AUTHORS)
                    .map(author -> names.get(author.person()))
                    .toList();
            paper.authors().forEach(author -> {
                listOf(people, author.person()).addAll(authors);
                listOf(papers, author.person()).add(paper.key());
            });
        }
        var profiles = new LinkedHashMap<String, AgentProfile>();
        for (Programme.Party party : programme.parties()) {
            var profile = new AgentProfile(
                    party.kind(), List.of(party.name()), listOf(employers, party.key()), listOf(people, party.key()));
            // What a source links an organisation to is often just its university.
            party.sameAs().stream()
                    .filter(iri -> iri.equals(party.sameAs().get(0)) || AgentProfile.isSharedIri(iri))
                    .forEach(profile::knownAs);
            party.orcid().ifPresent(profile::addOrcid);
            profile.addMailboxes(party.mailboxes());
            profile.addPapers(listOf(papers, party.key()));
            profiles.put(party.key(), profile);
        }
        return profiles;
    }

    private static List<String> listOf(Map<String, List<String>> lists, String key) {
        return lists.computeIfAbsent(key, first -> new ArrayList<>());
    }
}
