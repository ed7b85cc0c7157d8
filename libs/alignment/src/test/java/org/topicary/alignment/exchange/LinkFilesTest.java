package org.topicary.alignment.exchange;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.topicary.alignment.Samples;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.contracts.mapping.ExchangeFormat;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.testing.Fuzzer;

class LinkFilesTest {
    private static final MappedScheme FROM = new MappedScheme("2008", MappedScheme.PLACEHOLDER);
    private static final MappedScheme TO = new MappedScheme("skos", "https://example.org/a&b/");
    private static final ClassResolver SOURCE =
            Samples.scheme("2008", "01|=Maths \"pure\"\n02|Physics\tand more\na&b|Odd");
    private static final ClassResolver TARGET = Samples.scheme("skos", "26|Mathematics\n31|Physics");

    private static final String TRIPLES = """
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            @prefix s: <https://topicary.invalid/schemes/2008/topics/> .
            @prefix t: <https://topicary.invalid/schemes/skos/topics/> .
            s:01 skos:broadMatch t:26 ; skos:prefLabel "Maths" .
            t:26 skos:narrowMatch s:01 .
            t:31 skos:broadMatch s:02 .
            """;
    private static final String JSON = """
            {"@context": "https://example.org/sssom.context.jsonld", "mappings": [
              {"subject_id": "s:01", "predicate_id": "skos:closeMatch", "predicate_modifier": "Not", "object_id": "26"},
              {"subject_id": "s:02", "predicate_id": "skos:exactMatch", "object_id": "sssom:NoTermFound"}],
             "curie_map": {"s": "https://topicary.invalid/schemes/2008/topics/"}}
            """;
    private static final String COCODA = """
            "fromScheme","fromNotation","toScheme","toNotation","toNotation2","type"
            "A","01","B","26","31","exact"
            "A","02","B","31","",""
            "A","a&b","B","","",""
            """;

    private final List<String> notes = new ArrayList<>();

    @Test
    void whatIsWrittenIsReadAgain() throws IOException {
        var random = new Random(11);
        for (int trial = 0; trial < 50; trial++) {
            List<LinkFiles.Found> stated = IntStream.range(0, 3)
                    .mapToObj(source -> {
                        MatchRelation relation =
                                List.of(MatchRelation.values()).get(random.nextInt(MatchRelation.values().length));
                        boolean none = relation == MatchRelation.NONE;
                        return new LinkFiles.Found(
                                source,
                                none ? KnownLinks.NO_COUNTERPART : random.nextInt(2),
                                relation,
                                random.nextBoolean());
                    })
                    .toList();
            List<MappingLink> links = stated.stream().map(LinkFilesTest::link).toList();

            assertThat(read(Sssom.write(FROM, TO, ExchangeFormat.NO_LICENSE, links))
                            .links())
                    .isEqualTo(stated);
            assertThat(read(AlignmentFormat.write(FROM, TO, links)).links())
                    .isEqualTo(stated.stream()
                            .filter(link -> link.accepted() && link.relation() != MatchRelation.NONE)
                            .map(link -> new LinkFiles.Found(
                                    link.source(),
                                    link.target(),
                                    link.relation() == MatchRelation.CLOSE ? MatchRelation.EXACT : link.relation(),
                                    true))
                            .toList());
        }
    }

    @Test
    void sssomHasItsMetadataCuriesAndNoFormula() {
        String file = Sssom.write(
                FROM,
                TO,
                "https://example.org/\n#licence",
                List.of(link(new LinkFiles.Found(SOURCE.require("01"), 0, MatchRelation.BROAD, false))));

        assertThat(file.lines())
                .anyMatch(line -> line.startsWith("#mapping_set_id: "))
                .contains(
                        "#license: \"https://example.org/\\n#licence\"",
                        "#  \"s2008\": \"https://topicary.invalid/schemes/2008/topics/\"")
                .last()
                .asString()
                .startsWith("s2008:01\t\"'=Maths \"\"pure\"\"\"\tskos:broadMatch\tNot\tskos_");
    }

    @Test
    void sssomThatASpreadsheetSavedWithFullIrisAndLongMetadataIsRead() throws IOException {
        String file = "# curie_map:\t\t\r\n\"#   s: \"\"https://topicary.invalid/schemes/2008/topics/\"\"\"\t\t\r\n"
                + "# A remark: not: YAML\t\t\r\n".repeat(50)
                + "subject_id\tpredicate_id\tobject_id\r\ns:01\thttp://www.w3.org/2004/02/skos/core#narrowMatch\thttps://topicary.invalid/schemes/skos/topics/26\r\n";

        assertThat(words(read(file))).containsExactly("01 NARROW 26");
    }

    @Test
    void aFileThatLeadsTheOtherWayIsTurnedRoundAndStrippedZerosAreMatched() throws IOException {
        assertThat(words(read("source,target,relation\n26,1,narrow\n31,2,\n")))
                .containsExactly("01 BROAD 26", "02 EXACT 31");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("turned round"),
                        note -> assertThat(note).contains("leading zeros"));
    }

    @Test
    void anEmptyPredicateIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read("subject_id\tpredicate_id\tobject_id\n01\tskos:closeMatch\t26\n02\t\t31\n"))
                .hasMessageContaining("line 3: The predicate_id is empty");
    }

    @Test
    void ourOwnSssomIsReadInTheReversedPairWithoutItsClassesThatHaveNoCounterpart() throws IOException {
        String file = Sssom.write(
                FROM,
                TO,
                ExchangeFormat.NO_LICENSE,
                List.of(
                        link(new LinkFiles.Found(0, 0, MatchRelation.BROAD, true)),
                        link(new LinkFiles.Found(1, KnownLinks.NO_COUNTERPART, MatchRelation.NONE, true))));
        var reversed = new LinkFiles(TARGET, SOURCE, false);

        reversed.read(Samples.file(file, notes));

        assertThat(reversed.links()).containsExactly(new LinkFiles.Found(0, 0, MatchRelation.NARROW, true));
        assertThat(notes).last().asString().contains("has no counterpart", "left out in 1 row");
    }

    @Test
    void skosTriplesAreReadInBothDirections() throws IOException {
        assertThat(words(read(TRIPLES))).containsExactly("01 BROAD 26", "02 NARROW 31");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("passed over", "prefLabel"),
                        note -> assertThat(note).contains("turned round, in 2 rows"));
    }

    @Test
    void skosInRdfXmlIsNoAlignment() throws IOException {
        assertThat(words(read("""
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#">
                <rdf:Description rdf:about="https://topicary.invalid/schemes/2008/topics/01"><skos:note>Alignment</skos:note>
                <skos:closeMatch rdf:resource="https://topicary.invalid/schemes/skos/topics/26"/></rdf:Description></rdf:RDF>
                """))).containsExactly("01 CLOSE 26");
    }

    @Test
    void sssomAsJsonMayHaveItsPrefixesLast() throws IOException {
        assertThat(read(JSON).links())
                .containsExactly(
                        new LinkFiles.Found(SOURCE.require("01"), 0, MatchRelation.CLOSE, false),
                        new LinkFiles.Found(SOURCE.require("02"), KnownLinks.NO_COUNTERPART, MatchRelation.NONE, true));
        assertThatThrownBy(() -> read(JSON.replace("\"skos:exactMatch\"", "null")))
                .hasMessageContaining("line 3: The predicate_id is empty");
        assertThatThrownBy(() -> read("{\"links\": []}")).hasMessageContaining("not SSSOM");
    }

    @Test
    void cocodasCombinationsAndUntypedMappingsAreNoted() throws IOException {
        assertThat(read(COCODA).links())
                .map(link -> SOURCE.end(link.source()).id() + " " + link.relation())
                .containsExactly("01 BROAD", "01 BROAD", "02 RELATED", SOURCE.iri("a&b") + " NONE");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("without a type", "'02' on line 3"),
                        note -> assertThat(note).contains("combination", "'01' on line 2"));
    }

    @Test
    void theSameLinksComeOfTriplesJsonAndCocodasCsv() throws IOException {
        var random = new Random(22);
        List<String> relations = List.of("exact", "close", "broad", "narrow", "related");
        for (int trial = 0; trial < 50; trial++) {
            List<Object[]> links = IntStream.range(0, 3)
                    .mapToObj(source -> new Object[] {
                        SOURCE.end(source).iri(),
                        relations.get(random.nextInt(5)),
                        TARGET.end(random.nextInt(2)).iri()
                    })
                    .toList();
            BiFunction<String, String, String> written = (template, between) ->
                    links.stream().map(template::formatted).collect(joining(between));
            List<LinkFiles.Found> expected = read("source,relation,target\n" + written.apply("%s,%s,%s", "\n"))
                    .links();

            for (String file : List.of(
                    written.apply("<%s> <http://www.w3.org/2004/02/skos/core#%sMatch> <%s> .", "\n"),
                    "["
                            + written.apply(
                                    "{\"subject_id\":\"%s\",\"predicate_id\":\"skos:%sMatch\",\"object_id\":\"%s\"}",
                                    ",")
                            + "]",
                    "fromNotation;type;toNotation\n" + written.apply("%s;%s;%s", "\n"))) {
                assertThat(read(file).links()).hasSize(3).isEqualTo(expected);
            }
        }
    }

    @Test
    void anEmptyTargetIsNoAnswer() throws IOException {
        assertThat(read("source,target,relation\n01,,\n02,,none\n").links())
                .containsExactly(
                        new LinkFiles.Found(SOURCE.require("02"), KnownLinks.NO_COUNTERPART, MatchRelation.NONE, true));
        assertThat(notes).singleElement().asString().contains("'01' on line 2");
    }

    @Test
    void whatCannotBeTakenWholeIsRefusedWithItsLine() throws IOException {
        String unknown = "source,target\n01,26\n02,99\n";
        assertThatThrownBy(() -> read(unknown)).hasMessageContaining("'99' on line 3");
        assertThatThrownBy(() -> read("source,target,relation\n01,26,akin\n"))
                .hasMessageContaining("line 2: 'akin' is no known relation");
        assertThatThrownBy(() -> read("source,target,predicate_modifier\n01,26,\n01,26,Not\n"))
                .hasMessageContaining("line 3: This link is both stated and denied");
        assertThatThrownBy(() -> read("<Alignment><map><Cell>")).hasMessageContaining("cut short");

        var lenient = new LinkFiles(SOURCE, TARGET, true);
        lenient.read(Samples.file(unknown, notes));
        assertThat(words(lenient)).containsExactly("01 EXACT 26");
        assertThat(notes).singleElement().asString().contains("left out", "'99' on line 3");
    }

    @Test
    void aDamagedFileGivesLinksOrAProblemAndNeverAFault() {
        List<MappingLink> links = List.of(
                link(new LinkFiles.Found(0, 0, MatchRelation.EXACT, true)),
                link(new LinkFiles.Found(1, 1, MatchRelation.BROAD, false)));
        Stream<String> samples = Stream.of(
                Sssom.write(FROM, TO, ExchangeFormat.NO_LICENSE, links),
                AlignmentFormat.write(FROM, TO, links),
                "source,target,relation\n01,26,exact\n02,,\n",
                TRIPLES,
                JSON,
                COCODA);

        new Fuzzer(ProblemException.class, samples)
                .feed(file -> Samples.upload(file, new LinkFiles(SOURCE, TARGET, true)::read));
    }

    private LinkFiles read(String content) throws IOException {
        var files = new LinkFiles(SOURCE, TARGET, false);
        files.read(Samples.file(content, notes));
        return files;
    }

    private static List<String> words(LinkFiles files) {
        return files.links().stream()
                .map(link -> SOURCE.end(link.source()).id() + " " + link.relation() + " "
                        + TARGET.end(link.target()).id())
                .toList();
    }

    private static MappingLink link(LinkFiles.Found found) {
        return new MappingLink(
                "id",
                SOURCE.end(found.source()),
                found.target() < 0 ? null : TARGET.end(found.target()),
                found.relation(),
                found.accepted() ? LinkStatus.ACCEPTED : LinkStatus.REJECTED,
                null,
                null,
                List.of(),
                Instant.EPOCH,
                null);
    }
}
