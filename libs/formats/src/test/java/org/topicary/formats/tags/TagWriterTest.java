package org.topicary.formats.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.classification.TagFormat;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Samples;
import org.topicary.formats.Xml;
import org.topicary.testing.Fuzzer;

class TagWriterTest {
    private static final String HOSTILE = "Gödel & <b>\"50%\" }\nER  - ";
    private static final Classification RESULT = Classification.of(
            null,
            "fields",
            "1.0",
            null,
            List.of(ScoredTopic.of("urn:logic", "logic", 0.9), ScoredTopic.of("urn:a&b", HOSTILE, 0.5)));

    private static final String ARTICLE = """
            <!-- <article-meta> --><article><front><article-meta  id='a>b'>
              <title-group><article-title>Gödel</article-title></title-group>
              <kwd-group><kwd>proofs</kwd></kwd-group><counts/>
            </article-meta></front><sub-article><front><article-meta></article-meta></front></sub-article></article>""";

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(TagFormat.JATS, ARTICLE),
                Arguments.of(
                        TagFormat.RIS,
                        "TY  - JOUR\r\nTI  - Gödel\r\nKW  - Logic\r\nER  - \r\n\r\nTY  - JOUR\r\nTI  - Two\r\nER  -"),
                Arguments.of(
                        TagFormat.BIBTEX,
                        "@string{a = {b}}\n@book{a, title={Gödel}, Keywords = \"{L}ogic; proofs\"}\n@misc{b,\n title={Two}}\n@misc{c}\n"),
                Arguments.of(TagFormat.MARCXML, """
                        <m:record xmlns:m="urn:m"><m:datafield tag="245"><m:subfield code="a">Gödel</m:subfield></m:datafield>
                        <m:datafield tag="700"/></m:record>"""));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileOnlyGainsBytesInAnyEncodingAndASecondTimeGainsNone(TagFormat format, String text) {
        for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16")) {
            byte[] file = text.getBytes(Charset.forName(encoding));
            byte[] tagged = write(format, file);

            assertThat(tagged).containsSubsequence(file).hasSizeGreaterThan(file.length);
            assertThat(write(format, tagged)).isEqualTo(tagged);
            assertThat(Samples.papers(tagged))
                    .map(Paper::title)
                    .isEqualTo(Samples.papers(file).stream().map(Paper::title).toList());
        }
    }

    @Test
    void jatsGetsItsGroupInItsPlaceWhichIsNotReadAsKeywords() {
        byte[] tagged = write(TagFormat.JATS, ARTICLE.getBytes(UTF_8));

        assertThat(new String(tagged, UTF_8))
                .contains(
                        "</kwd-group><kwd-group specific-use=\"topicary\" vocab=\"fields\"><kwd vocab=\"fields\" vocab-term=\"logic\""
                                + " vocab-term-identifier=\"urn:logic\">logic</kwd>",
                        "</kwd></kwd-group><counts/>");
        assertThat(Samples.paper(tagged).keywords()).containsExactly("proofs");
    }

    @ParameterizedTest
    @EnumSource(names = {"RIS", "BIBTEX", "MARCXML"})
    void aPaperInAnotherFormatBecomesARecordWithItsTopics(TagFormat format) {
        Paper paper =
                Samples.paper(write(format, "{\"title\": \"A {set} of 50%\", \"doi\": \"10.1/a_b\"}".getBytes(UTF_8)));

        assertThat(paper.doi()).isEqualTo("10.1/a_b");
        assertThat(format == TagFormat.MARCXML ? paper.subjects() : paper.keywords())
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("logic"),
                        second -> assertThat(second).startsWith("Gödel &").contains("50%"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ada K. Lovelace       | Lovelace, Ada K.      | Lovelace, Ada K.
            Lovelace, Ada         | Lovelace, Ada         | Lovelace, Ada
            Ludwig van der Berg   | van der Berg, Ludwig  | van der Berg, Ludwig
            van Roe RA            | van Roe, RA           | van Roe, RA
            Sa-Ambo J.M.          | Sa-Ambo, J.M.         | Sa-Ambo, J.M.
            Martin King Jr.       | King, Martin, Jr.     | King, Jr., Martin
            King, Jr., Martin     | King, Martin, Jr.     | King, Jr., Martin
            Food and Drug Council | Food and Drug Council | {Food and Drug Council}
            """)
    void aBareRecordsAuthorHasTheFamilyNameFirst(String written, String ris, String bibtex) {
        byte[] paper = Json.bytes(Map.of("title", "Mosses", "authors", List.of(written)));

        assertThat(new String(write(TagFormat.RIS, paper), UTF_8)).contains("\r\nAU  - " + ris + "\r\n");
        assertThat(new String(write(TagFormat.BIBTEX, paper), UTF_8)).contains("author = {" + bibtex + "}");
    }

    @Test
    void risHasNoAsteriskInAKeywordAndBibtexNoKeyTwiceAndNoEscapeInADoi() {
        var starred = Classification.of(null, "fields", "1.0", null, List.of(ScoredTopic.of("urn:a", "A* search", 1)));
        byte[] ris = TagWriter.write(TagFormat.RIS, "TY  - JOUR\nER  - \n".getBytes(UTF_8), List.of(starred), List::of);

        assertThat(new String(ris, UTF_8)).isEqualTo("TY  - JOUR\nKW  - A-star search\nER  - \n");
        assertThat(new String(
                        write(TagFormat.BIBTEX, "id,title,doi\na b,One,10.1/a_b\nA-B,Two,\n".getBytes(UTF_8)), UTF_8))
                .contains("@misc{a-b,", "@misc{A-B-2,", "doi = {10.1/a_b}");
    }

    @Test
    void fragmentsAreWellFormedAndForOnePaper() throws IOException {
        byte[] paper = "{\"title\": \"</script>\"}".getBytes(UTF_8);

        for (TagFormat format : List.of(TagFormat.ONIX, TagFormat.CROSSREF)) {
            assertThat(new Xml(Samples.file("f", write(format, paper)), RecordLimit.DEFAULT).text())
                    .contains(
                            "logic",
                            format == TagFormat.ONIX
                                    ? HOSTILE.replaceAll("\\s+", " ").strip()
                                    : HOSTILE);
        }
        String json = new String(write(TagFormat.SCHEMA_ORG, paper), UTF_8);
        assertThat(json).doesNotContain("<");
        assertThat(Json.MAPPER.readTree(json).at("/about/1/name").asText()).isEqualTo(HOSTILE);
        assertThatThrownBy(() -> write(TagFormat.ONIX, "title,year\nA,2020\nB,2021\n".getBytes(UTF_8)))
                .hasMessageContaining("for one paper");
    }

    @Test
    void crossrefsSchemaAllowsNoEmptyMetadataAndNoLabelOfOneCharacter() {
        assertThat(SubjectFragments.crossref(Classification.of(null, "a", "1.0", null, List.of())))
                .isEmpty();
        assertThat(SubjectFragments.crossref(Classification.of(null, "a", "1.0", null, RESULT.topics())))
                .contains("group_label=\"scheme a\"");
    }

    @Test
    void aDamagedFileIsTaggedOrRefusedAndNeverAFault() {
        files().forEach(file -> new Fuzzer(ProblemException.class, Stream.of((String) file.get()[1]))
                .feed(damaged -> write((TagFormat) file.get()[0], damaged)));
    }

    private static byte[] write(TagFormat format, byte[] file) {
        List<Paper> papers = Samples.papers(file);
        return TagWriter.write(format, file, Collections.nCopies(papers.size(), RESULT), () -> papers);
    }
}
