package org.topicary.conference.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.topicary.conference.Sources;
import org.topicary.conference.graph.AlignmentMaterialiser;
import org.topicary.conference.graph.ConferenceNamespaces;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Role;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.people.NameNormaliser;
import org.topicary.schemeio.export.OutputSyntax;
import org.topicary.testing.Fuzzer;

class DumpTest {
    private static final String LEGACY = """
        @prefix : <http://example.org/2026/> .
        @prefix swc: <http://data.semanticweb.org/ns/swc/ontology#> .
        @prefix swrc: <http://swrc.ontoware.org/ontology#> .
        @prefix foaf: <http://xmlns.com/foaf/0.1/> .
        @prefix dc: <http://purl.org/dc/elements/1.1/> .
        @prefix bibo: <http://purl.org/ontology/bibo/> .
        @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :conference a swc:ConferenceEvent ; rdfs:label "Demo" ; swc:hasAcronym "DEMO'26" ; swc:hasRole :boss .
        :session a swc:SessionEvent ; rdfs:label "Morning" ; swc:isSubEventOf :conference, :talk ; swc:room "Hall" .
        :talk a swc:TalkEvent ; swc:isSubEventOf :session ; swc:hasRelatedDocument :seq .
        :boss a swc:Chair ; rdfs:label "DEMO2026 Poster and Demo Co-Chair" ; swc:heldBy :one .
        :one foaf:name "Author One" ; foaf:mbox <mailto:one@example.org> ; swrc:afiliation :lab ; swc:shoeSize 9 .
        :two foaf:firstName "Author" ; foaf:surname "Tw&Atilde;&para;" .
        :lab foaf:name "Sample Institute" .
        :book swrc:booktitle "The Book" .
        :seq a swrc:InProceedings ; dc:title "In a sequence" ; swc:partOf :book ; bibo:authorList [ rdf:_10 :one ; rdf:_2 :two ] .
        :list a swrc:InProceedings ; dc:title "In a list" ; bibo:authorList (:one :two) .
        :none a swrc:InProceedings ; dc:title "In no order" ; foaf:maker :one, :two .
        """;

    @Test
    void aLegacyDumpIsConvertedAndItsSlipsAreMendedOrReported() {
        var read = Sources.of(Map.of("dump.ttl", LEGACY));

        assertThat(read.authors("seq")).containsExactly("Author Twö", "Author One");
        assertThat(read.authors("list")).containsExactly("Author One", "Author Twö");
        assertThat(read.paper("none").ordered()).isFalse();
        assertThat(read.paper("seq").volumes()).containsExactly("book");
        assertThat(read.programme().series()).isEqualTo("DEMO");
        assertThat(read.programme().affiliations()).hasSize(1);
        assertThat(read.programme().posts())
                .extracting(Programme.Post::role)
                .containsExactly(Role.POSTERS_CHAIR, Role.DEMOS_CHAIR);
        assertThat(read.programme().events())
                .as("the cycle is broken")
                .extracting(Programme.Event::parents)
                .containsExactly(List.of("talk"), List.of());
        assertThat(String.join("\n", read.messages()))
                .contains(
                        "Paper none: The source gives no order of authors",
                        "swc:partOf is misspelt or undeclared. It was read as swc:isPartOf",
                        "swrc:afiliation is misspelt",
                        "No ontology declares the property swc:room",
                        "swc:shoeSize has no counterpart");
        assertThat(read.turtle()).doesNotContain("one@", "mbox");
    }

    @Test
    void ourOwnDumpsReadBackWithOrWithoutTheirAlignments() throws IOException {
        var first = Sources.of(Sources.example());
        String aligned = OutputSyntax.TTL.text(
                AlignmentMaterialiser.materialised(first.triples())::forEach, ConferenceNamespaces.prefixes());
        assertThat(aligned)
                .contains(
                        "swc:ConferenceEvent",
                        "foaf:Person",
                        "org:Membership",
                        "fabio:ProceedingsPaper",
                        "pro:RoleInTime",
                        "d0:Topic",
                        "ical:dtstart",
                        "co:nextItem",
                        "skos:broader");
        assertThat(first.turtle()).doesNotContain("foaf:Person", "org:Membership");

        for (String dump : List.of(first.turtle(), aligned)) {
            var again = Sources.of(Map.of("dump.ttl", dump));
            assertThat(again.programme().counts()).isEqualTo(first.programme().counts());
            assertThat(again.authors("2")).isEqualTo(first.authors("2"));
            assertThat(again.paper("2").submitted()).isEqualTo("2026-01-14T17:05:00");
        }
    }

    @Test
    void rolesAreRecognisedInAnyWording() {
        assertThat(Role.named("Senior PC Member at DEMO (Industry Track)"))
                .containsExactly(Role.SENIOR_PROGRAMME_COMMITTEE_MEMBER);
        assertThat(Role.named("Program Committee Co-Chair")).containsExactly(Role.PROGRAMME_CHAIR);
        assertThat(Role.named("ProgrammeCommitteeMember")).containsExactly(Role.PROGRAMME_COMMITTEE_MEMBER);
        assertThat(Role.named("Poster track PC member")).containsExactly(Role.PROGRAMME_COMMITTEE_MEMBER);
        assertThat(Role.named("Local Organising Chair")).containsExactly(Role.LOCAL_ORGANISER);
        assertThat(Role.named("Vice General Chair")).containsExactly(Role.CHAIR);
        assertThat(Role.named("Cook")).isEmpty();
    }

    @Test
    void rdfOfSomethingElseIsRefused() {
        assertThatThrownBy(() -> Sources.of(Map.of("x.nt", "<urn:a> <urn:b> <urn:c> .")))
                .hasMessageContaining("describes no paper");
    }

    @Test
    void theLegacyDumpOfEswc2014AgreesWithThePublishedOne() throws IOException {
        var legacy = Sources.real("eswc2014-legacy.rdf.gz");
        var published = Sources.real("eswc2014.rdf.gz");

        List<String> keys =
                legacy.programme().papers().stream().map(Programme.Article::key).toList();
        assertThat(published.programme().papers())
                .hasSize(226)
                .extracting(Programme.Article::key)
                .containsExactlyInAnyOrderElementsOf(keys);
        assertThat(keys)
                .filteredOn(key -> legacy.paper(key).ordered())
                .hasSize(215)
                .filteredOn(key -> !folded(legacy.authors(key)).equals(folded(published.authors(key))))
                .as("the published dump has put the tenth author of these after the first")
                .containsExactly("demo-83", "linkedup-3");
        assertThat(legacy.messages())
                .filteredOn(message -> message.contains("gives no order"))
                .hasSize(11);
        assertThat(legacy.holders(Role.GENERAL_CHAIR)).hasSize(1).isSubsetOf(published.holders(Role.GENERAL_CHAIR));
    }

    @Test
    void theOtherRealDumpsLoad() throws IOException {
        for (var dump : Map.of(
                        "iswc2012-legacy.rdf.gz", 151, "iswc2016.ttl.gz", 202, "msw2011-with-alignments.rdf.gz", 10)
                .entrySet()) {
            assertThat(Sources.real(dump.getKey()).programme().papers())
                    .as(dump.getKey())
                    .hasSize(dump.getValue())
                    .allMatch(Programme.Article::ordered);
        }
    }

    private static List<String> folded(List<String> names) {
        return names.stream().map(NameNormaliser::fold).toList();
    }

    @Test
    void aDamagedDumpIsReadOrRefused() throws IOException {
        new Fuzzer(
                        ProblemException.class,
                        Stream.of(LEGACY, Sources.of(Sources.example()).turtle()))
                .sparing()
                .feed(file -> Sources.of(file, ConferenceOptions.NONE).turtle());
    }
}
