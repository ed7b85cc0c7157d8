package org.topicary.formats.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.reading.FieldReport;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Samples;

class FieldReportTest {
    private static final String GERMAN = "Liste vom Mai\nNr;Titel;Zusammenfassung;Jahr\n7;Moose;Wir zählen sie.;2019\n";

    private final List<PaperRecord> records = new ArrayList<>();

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("key,Paper Title,pages\n1,Mosses,3", "key=id, Paper Title=title, pages="),
                arguments(
                        "{\"title\": \"Mosses\", \"pages\": 3, \"note\": null, \"cited by\": 2}",
                        "title=title, pages=, cited by=citations"),
                arguments(
                        "{\"DOI\": \"10.1/a\", \"title\": [\"A\"], \"subtitle\": [\"B\"], \"page\": \"3\"}",
                        "DOI=doi, title=title, subtitle=title, page="),
                arguments(
                        "{\"display_name\": \"A\", \"abstract_inverted_index\": {\"B\": [0]}, \"type\": \"x\"}",
                        "display_name=title, abstract_inverted_index=abstract, type="),
                arguments(
                        "{\"title\": \"A\", \"categories\": \"cs.AI\", \"submitter\": \"B\"}",
                        "title=title, categories=subjects, submitter="),
                arguments("{\"corpusid\": 1, \"title\": \"A\", \"url\": \"x\"}", "corpusid=id, title=title, url="),
                arguments(
                        "TY  - JOUR\nTI  - A\nT1  - B\nDO  - 10.1/a\nAD  - Oslo\nER  - ",
                        "TY=, TI=title, T1=, DO=id+doi, AD=affiliations"),
                arguments("PT J\nTI A\nTC 3\nVL 1\nER", "PT=, TI=title, TC=citations, VL="),
                arguments("PMID- 1\nTI  - A\nMH  - Mosses\nVI  - 2", "PMID=id, TI=title, MH=subjects, VI="),
                arguments("%0 Book\n%T A\n%V 2", "%0=, %T=title, %V="),
                arguments("@book{a, title={A}, school={B}, pages={3}}", "title=title, school=venue, pages="),
                arguments(
                        "<article><front><article-meta><title-group><article-title>A</article-title></title-group><volume>2</volume></article-meta></front><body><p>B</p></body></article>",
                        "title-group=title, volume=, body=text"),
                arguments(
                        "<PubmedArticle><Article><ArticleTitle>A</ArticleTitle><Pagination><MedlinePgn>3</MedlinePgn></Pagination></Article></PubmedArticle>",
                        "ArticleTitle=title, MedlinePgn="),
                arguments(
                        "<xml><record><titles><title>A</title></titles><pages>3</pages></record></xml>",
                        "title=title, pages="),
                arguments(
                        "<record><datafield tag='245'><subfield code='a'>A</subfield></datafield><datafield tag='300'/></record>",
                        "245=title, 300="),
                arguments(
                        "<dc><title>A</title><description>B</description><rights>C</rights></dc>",
                        "title=title, description=abstract, rights="));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyReaderSaysWhatBecameOfEachField(String file, String expected) throws IOException {
        PaperReader reader = read(file);

        assertThat(reader.reports().get(0).fields().stream()
                        .map(field -> field.name() + "=" + String.join("+", field.readAs()))
                        .collect(joining(", ")))
                .isEqualTo(expected);
        assertThat(reader.notes()).singleElement().asString().contains("Read: ", "Passed over: ");
    }

    @Test
    void aTableWithoutATitleOrAYearSaysSoAndOneThatIsWhatItSaysNeedsNoNote() throws IOException {
        assertThat(read("id,title,year\n1,Mosses,2019").notes()).isEmpty();
        assertThat(read("id,title,year\n1,Mosses,n.d.").notes())
                .singleElement()
                .asString()
                .endsWith("No year was found.");
        assertThat(read("id,Titel,abstract\n1,Moose,We count them.").notes())
                .singleElement()
                .asString()
                .contains("Passed over: 'Titel'", "No title and no year was found", "--column title=NAME");
    }

    @Test
    void aCountOfCitationsBelowTenMayHaveAnExponent() {
        assertThat(Samples.paper("title,year,cited by\nMosses,2019,9.00E+00\n").citations())
                .isEqualTo(9);
    }

    @Test
    void aRowWithoutTextIsNoSilentPaper() throws IOException {
        assertThat(read("id,title,year\n1,Mosses,2019\n2,,").notes())
                .singleElement()
                .asString()
                .endsWith("count as papers all the same: 1.");
    }

    @Test
    void filesThatAreAlikeHaveOneReport() throws IOException {
        var reader = new PaperReader(RecordLimit.DEFAULT, ColumnChoice.NONE, null);
        for (String tag : List.of("VL", "IS", "SP")) {
            reader.readFile(
                    Samples.file(tag + ".ris", ("TY  - JOUR\nTI  - A\n" + tag + "  - 1\nER  - ").getBytes(UTF_8)),
                    records::add);
        }

        assertThat(reader.notes())
                .containsExactly("VL.ris and 2 more: RIS. Read: 'TI' as title. Passed over: 'TY', 'VL', 'IS', 'SP'.");
    }

    @Test
    void chosenColumnsMakeAHeaderOfNamesThatAreNotKnown() throws IOException {
        read(GERMAN, "title=titel", "Abstract = Zusammenfassung", "year=Jahr");

        assertThat(records.get(0).orThrow())
                .extracting(Paper::title, Paper::abstractText, Paper::year)
                .containsExactly("Moose", "Wir zählen sie.", 2019);
    }

    @Test
    void aChoiceOverrulesTheKnownNamesInTablesAndInJson() throws IOException {
        for (String file : List.of(
                "title,summary,date\nDr,Mosses,2019", "{\"title\": \"Dr\", \"summary\": \"Mosses\", \"date\": 2019}")) {
            read(file, "title=summary", "year=");

            assertThat(records.remove(0).orThrow())
                    .extracting(Paper::title, Paper::abstractText, Paper::year)
                    .containsExactly("Mosses", null, null);
        }
    }

    @Test
    void aChoiceThatCannotBeFollowedIsNamed() throws IOException {
        assertThatThrownBy(() -> read(GERMAN, "title=Titl"))
                .hasMessageContainingAll("no column 'Titl'", "'Nr', 'Titel'");
        assertThatThrownBy(() -> read("id,title\n1,Mosses", "year=Jahr")).hasMessageContaining("no column 'Jahr'");
        assertThatThrownBy(() -> read(GERMAN, "titel=Titel"))
                .hasMessageContainingAll("FIELD=NAME", "id, title, abstract");
        assertThatThrownBy(() -> read(GERMAN, "title=Nr", "title=Titel")).hasMessageContaining("Two columns");
        assertThat(read("{\"title\": \"A\"}", "year=Jahr").notes()).containsExactly("No record has the chosen 'Jahr'.");
        assertThat(read("@book{a, title={A}}", "year=Jahr").notes())
                .singleElement()
                .asString()
                .contains("was not used");
    }

    @Test
    void theColumnsOfATableThatIsRefusedCanStillBeOffered() {
        var reader = new PaperReader(RecordLimit.DEFAULT, ColumnChoice.NONE, null);

        assertThatThrownBy(() -> reader.readFile(Samples.file("a.csv", GERMAN.getBytes(UTF_8)), records::add))
                .hasMessageContaining("--column");
        assertThat(reader.reports().get(0).fields())
                .map(FieldReport.FieldUse::name)
                .containsExactly("Nr", "Titel", "Zusammenfassung", "Jahr");
    }

    private PaperReader read(String file, String... columns) throws IOException {
        var reader = new PaperReader(RecordLimit.DEFAULT, ColumnChoice.parse(List.of(columns)), null);
        reader.readFile(
                Samples.file(file.contains("\n1,") || file.equals(GERMAN) ? "f.csv" : "f", file.getBytes(UTF_8)),
                records::add);
        return reader;
    }
}
