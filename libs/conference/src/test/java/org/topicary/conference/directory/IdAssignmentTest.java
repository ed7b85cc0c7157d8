package org.topicary.conference.directory;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.topicary.conference.Sources;
import org.topicary.conference.programme.Programme;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.AgentSummary;
import org.topicary.contracts.conference.Appointment;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.query.Page;

class IdAssignmentTest {
    private final Map<String, PublishedConference> editions = new HashMap<>();
    private final List<IdAssignment.Claim> claims = new ArrayList<>();
    private final List<AgentPair> pairs = new ArrayList<>();

    @Test
    void twoPeopleWhoShareANameAndNothingElseAreLeftToAnEditor() {
        publish("a2025", "1,Author,One,,Sample Institute,1", "2,Author,One,,Specimen College,2");
        publish("a2026", "1,Author,One,,,1");

        assertThat(people()).containsExactly("author-one", "author-one-a2025", "author-one-a2026");
        assertThat(pairs).hasSize(3).allMatch(pair -> pair.status() == DuplicateStatus.PROPOSED);
    }

    @Test
    void aNameWithAnAffiliationACoAuthorOrAMailboxReusesTheIri() {
        publish(
                "a2025",
                "1,Author,Öne,,Universität Exempel,1",
                "1,Author,Two,,,2",
                "1,Author,Three,,,3",
                "2,Author B.,Four,four@example.org,,4");
        publish(
                "a2026",
                "1,Author,Oene,,University of Exempel,7",
                "2,Author,Two,,Elsewhere,8",
                "2,Author,Three,,,9",
                "3,A.,Four,FOUR@example.org,,10");

        assertThat(people()).containsExactly("author-b-four", "author-one", "author-three", "author-two");
        assertThat(new AgentViews(directory())
                        .agent(AgentKind.ORGANISATION, "universitat-exempel")
                        .otherNames())
                .containsExactly("University of Exempel");
    }

    @Test
    void namesakesOnOnePaperAndStrangersWithOneMailboxStayApart() {
        publish(
                "a2025",
                "1,Author,One,,Sample Institute,1",
                "1,Author,One,,Sample Institute,2",
                "2,Author,Two,office@example.org,,3",
                "3,Chair,Alpha,office@example.org,,4");

        assertThat(people()).hasSize(4);
    }

    @Test
    void theOrderOfAnOrganisationsWordsCounts() {
        publish(
                "a2025",
                "1,Author,One,,Example University,1",
                "2,Author,Two,,University of Example,2",
                "3,Author,Three,,The Example University,3");

        assertThat(ids(AgentKind.ORGANISATION)).containsExactly("example-university", "university-of-example");
    }

    @Test
    void anUndoneMergeStaysUndoneWhenTheConferenceIsPublishedAgain() {
        publish("a2025", "1,Author,One,one@example.org,,1");
        publish("a2026", "1,Author,One,one@example.org,,1");
        assertThat(people()).containsExactly("author-one");

        pairs.replaceAll(pair ->
                new AgentPair(pair.id(), pair.kept(), pair.other(), DuplicateStatus.DISTINCT, 1, List.of(), "editor"));
        publish("a2026", "1,Author,One,one@example.org,,1");

        assertThat(people()).containsExactly("author-one", "author-one-a2026");
        assertThat(pairs).hasSize(1);
    }

    @Test
    void aCorrectedNameKeepsItsIdAndAnEditorsMerge() {
        publish("a2025", "1,Grace,Hopper,,,1");
        publish("a2026", "1,G.,Murray,gm@example.org,Sampel Institute,7", "2,Ada,Lovelase,,,8", "3,Alan,Turing,,,9");
        pairs.add(new AgentPair(
                "p", "people/grace-hopper", "people/g-murray", DuplicateStatus.MERGED, 1, List.of(), "editor"));

        publish(
                "a2026",
                "1,Grace,Murray Hopper,gm@example.org,Sample Institute,7",
                "2,Ada,Lovelace,,,8",
                "3,Kurt,Gödel,,,9");
        assertThat(people()).containsExactly("ada-lovelase", "grace-hopper", "kurt-godel");
        assertThat(ids(AgentKind.ORGANISATION)).containsExactly("sampel-institute");

        editions.remove("a2026");
        publish("a2026", "2,Ada K.,Lovelace,,,8");
        assertThat(people()).containsExactly("ada-lovelase", "grace-hopper");
    }

    @Test
    void aConferenceCountsAsManyAsItLists() {
        publish("a2025", "1,Author,One,,Example University,1", "2,Author,Two,,The Example University,2");

        assertThat(new ConferenceViews(directory()).conferences(null).get(0).organisationCount())
                .isEqualTo(1);
        assertThat(ids(AgentKind.ORGANISATION)).hasSize(1);
    }

    @Test
    void aSearchByTopicNamesTheConferencesThatAreStillBeingTagged() {
        publish("a2025", "1,Author,One,,,1");
        editions.computeIfPresent(
                "a2025",
                (name, edition) -> new PublishedConference(
                        edition.content(), name, new PublishedConference.Topics(Map.of()), false));

        assertThat(new AgentViews(directory())
                        .search(AgentKind.PERSON, null, null, Set.of("cats"), new Page(0, 9))
                        .beingTagged())
                .containsExactly("a2025");
    }

    @Test
    void aConferenceAsItWasFirstStoredStillOpens() {
        var content = Json.read("""
            {"name":"a2026","publication":"p","staged":"s","ids":{"k":"people/author-one"},"read":[],"publishedAt":"2026-12-20T00:00:00Z",
             "programme":{"series":"a","events":[],"volumes":[{"key":"v","title":"Book"}],"affiliations":[],"sources":[],"posts":[{"person":"k","role":"GENERAL_CHAIR","event":""}],
              "conference":{"key":"","kind":"CONFERENCE","title":"A","description":"","start":"","end":"","location":"","homepage":"","parents":[],"papers":[],"sameAs":[]},
              "parties":[{"key":"k","kind":"PERSON","name":"Author One","givenName":"","familyName":"","homepage":"","sameAs":[],"mailboxes":[]}],
              "papers":[{"key":"1","title":"T","summary":"","keywords":[],"authors":[{"person":"k","organisations":[]}],"ordered":true,"submitted":"","doi":"","url":"","track":"","volumes":["v"],"sameAs":[]}]}}
            """, PublishedConference.Content.class);
        editions.put("a2026", new PublishedConference(content, "r", new PublishedConference.Topics(Map.of()), true));

        assertThat(new AgentViews(directory())
                        .agent(AgentKind.PERSON, "author-one")
                        .participations()
                        .get(0)
                        .roles())
                .extracting(Appointment::role)
                .containsExactly("general-chair", "author");
    }

    private void publish(String name, String... authors) {
        String papers = Stream.of(authors)
                .map(row -> row.charAt(0) + ",Title,accept\n")
                .distinct()
                .collect(joining());
        Programme programme = Sources.of(Map.of(
                        "s.csv",
                        "#,title,decision\n" + papers,
                        "a.csv",
                        "submission #,first name,last name,email,affiliation,person #\n" + String.join("\n", authors)))
                .programme();
        var found = new IdAssignment(name, programme, directory(), claims);
        claims.removeIf(claim -> found.ids().containsValue(claim.id()));
        found.ids().forEach((key, id) -> claims.add(new IdAssignment.Claim(id, name, key)));
        pairs.addAll(found.pairs());
        editions.put(
                name,
                new PublishedConference(
                        new PublishedConference.Content(
                                name, "", "", null, programme, found.ids(), List.of(), Instant.EPOCH),
                        name,
                        new PublishedConference.Topics(Map.of()),
                        true));
    }

    private ConferenceDirectory directory() {
        return new ConferenceDirectory("", Sources.ADDRESSES, editions.values(), pairs, null);
    }

    private List<String> people() {
        return ids(AgentKind.PERSON);
    }

    private List<String> ids(AgentKind kind) {
        return new AgentViews(directory())
                .search(kind, null, null, null, new Page(0, 100)).agents().stream()
                        .map(AgentSummary::id)
                        .sorted()
                        .toList();
    }
}
