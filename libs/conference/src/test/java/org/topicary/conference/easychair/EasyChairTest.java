package org.topicary.conference.easychair;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.conference.Sources;
import org.topicary.conference.graph.ShapeValidator;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Role;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.testing.Fuzzer;

class EasyChairTest {
    @Test
    void onlyAcceptedPapersAndTheirPeopleAreRead() throws IOException {
        var read = Sources.of(Sources.example());

        assertThat(read.programme().papers()).extracting(Programme.Article::key).containsExactly("1", "2", "4");
        assertThat(read.authors("2")).containsExactly("Author Three", "Author One", "Author Four");
        assertThat(read.paper("1").keywords()).containsExactly("ontology matching", "knowledge graphs");
        assertThat(read.holders(Role.GENERAL_CHAIR)).containsExactly("Chair Alpha");
        assertThat(read.holders(Role.KEYNOTE_SPEAKER)).containsExactly("Speaker Delta");
        assertThat(read.programme().events())
                .filteredOn(event -> event.key().equals("talk-2"))
                .singleElement()
                .matches(talk -> talk.start().equals("2026-05-26T11:30:00")
                        && talk.parents().equals(List.of("session-1")));
        assertThat(Json.write(read.programme())).doesNotContain("turned down", "deleted", "Five", "Specimen", "@");
    }

    @Test
    void aSpreadsheetsEncodingSeparatorAndDatesChangeNothing() throws IOException {
        Programme clean = Sources.of(Sources.example()).programme();
        for (String charset : List.of("windows-1252", "UTF-16", "x-MacRoman")) {
            for (String separator : List.of(";", "\t")) {
                Map<String, String> files = Sources.example();
                files.replaceAll((name, text) ->
                        rows(text.replaceAll(
                                        "2026-(\\d\\d)-(\\d\\d)", separator.equals(";") ? "$2.$1.2026" : "$1/$2/26"))
                                .stream()
                                .map(row -> row.stream()
                                        .map(cell -> "\"" + cell + "\"")
                                        .collect(joining(separator)))
                                .collect(joining(charset.startsWith("x-") ? "\r" : "\r\n")));
                assertThat(Sources.of(Sources.zip(files, Charset.forName(charset)), ConferenceOptions.NONE)
                                .programme())
                        .as(charset)
                        .isEqualTo(clean);
            }
        }
    }

    @Test
    void aWorkbookGivesWhatItsSheetsGiveAsFiles() throws IOException {
        Map<String, String> sheets = Sources.example();
        sheets.put("reviews", "#,submission #,member name,first name,last name,scores\n1,1,x,Secret,Reviewer,3");
        var parts = new TreeMap<String, String>();
        // Spreadsheets keep days and times as numbers.
        sheets.forEach((name, text) -> parts.put(
                "xl/" + name + ".xml",
                rows(text.replace("2026-05-26", "46168").replace(",12:00,", ",0.5,")).stream()
                        .map(row -> row.stream()
                                .map(cell -> "<c t='str'><v>" + cell + "</v></c>")
                                .collect(joining("", "<row>", "</row>")))
                        .collect(joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"))));
        parts.put(
                "xl/workbook.xml",
                sheets.keySet().stream()
                        .map(name -> "<sheet name='" + name + "' id='" + name + "'/>")
                        .collect(joining("", "<workbook><sheets>", "</sheets></workbook>")));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                sheets.keySet().stream()
                        .map(name -> "<Relationship Id='" + name + "' Target='" + name + ".xml'/>")
                        .collect(joining("", "<Relationships>", "</Relationships>")));

        var read = Sources.of(parts);

        assertThat(read.programme()).isEqualTo(Sources.of(Sources.example()).programme());
        assertThat(read.messages()).anyMatch(message -> message.contains("\"reviews\" was passed over"));
    }

    @Test
    void anAuthorRowOfAnUnknownSubmissionIsReportedWithItsLine() throws IOException {
        Map<String, String> files = Sources.example();
        files.compute(
                "author.csv", (name, text) -> text.replace("\n2,", "\n2E+00,").replace("\n4,", "\n004.0,"));
        files.merge("author.csv", "99,Author,Stray,stray@example.org,,Nowhere,,9,no\n", String::concat);

        var read = Sources.of(files);

        assertThat(read.messages())
                .filteredOn(message -> message.startsWith("WARNING"))
                .containsExactly(
                        "WARNING author.csv, line 10: The author row is for submission '99', which is not in the export. It is left out.");
        assertThat(read.turtle()).doesNotContain("Stray");
    }

    @Test
    void authorsKeepTheirOrderWhateverThatOfTheRows() throws IOException {
        Map<String, String> files = Sources.example();
        var lines = new ArrayList<>(files.get("author.csv").lines().toList());
        var random = new Random(7);
        for (int round = 0; round < 10; round++) {
            Collections.shuffle(lines.subList(1, lines.size()), random);
            files.put("author.csv", String.join("\n", lines));
            assertThat(Sources.of(files).authors("2")).containsExactly("Author Three", "Author One", "Author Four");
        }
    }

    @Test
    void aDoubtfulDecisionIsNoAcceptanceUnlessItIsNamed() {
        byte[] table =
                "id,title,decision\n1,a,ACCEPT (short)\n2,b,accept?\n3,c,probably accept\n4,d,not accepted\n5,e,talk\n6,f,conditional accept\n7,g,\n"
                        .getBytes(UTF_8);

        assertThat(Sources.of(table, ConferenceOptions.NONE).programme().papers())
                .extracting(Programme.Article::title)
                .containsExactly("a");
        assertThat(Sources.of(table, accepting("Talk")).programme().papers())
                .extracting(Programme.Article::title)
                .containsExactly("a", "e");
        assertThat(Sources.of(table, accepting("all")).programme().papers()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            don't accept                 | false
            cannot accept                | false
            unable to accept             | false
            accepted but declined        | false
            accept with major revision   | false
            accept after revision        | false
            accept subject to shepherding | false
            Accepted, then cancelled     | false
            accept with minor revisions  | true
            Short paper: accepted        | true
            ACCEPT_POSTER                | true
            Accept (In-Use track)        | true
            """)
    void theReportNamesEachDecisionAsItWasRead(String decision, boolean accepted) {
        var read = Sources.of(
                ("id,title,decision\n1,a,accept\n2,b,\"" + decision + "\"\n").getBytes(UTF_8), ConferenceOptions.NONE);

        assertThat(read.programme().papers()).hasSize(accepted ? 2 : 1);
        assertThat(read.remarks().all())
                .map(Object::toString)
                .filteredOn(remark -> remark.contains(decision.toLowerCase(Locale.ROOT)))
                .singleElement()
                .asString()
                .contains(accepted ? "read as acceptance" : "left out");
    }

    @Test
    void submissionsAloneAreNoCauseForAWarningOnEach() {
        var read = Sources.of(
                "#,title,authors,decision\n1,a,Author One,accept\n2,b,Author Two,accept\n".getBytes(UTF_8),
                ConferenceOptions.NONE);

        assertThat(read.remarks().all())
                .map(Object::toString)
                .noneMatch(remark -> remark.contains("no author row"))
                .anyMatch(remark -> remark.contains("no table of authors"));
    }

    @Test
    void aTableWithoutDecisionsIsRefusedUnlessAllAreSaidToBeAccepted() {
        byte[] table = "#,title,authors\n1,a,Author One and Author Two\n".getBytes(UTF_8);

        assertThatThrownBy(() -> Sources.of(table, ConferenceOptions.NONE)).hasMessageContaining("--accept all");
        assertThat(Sources.of(table, accepting("all")).authors("1")).containsExactly("Author One", "Author Two");
    }

    @Test
    void severalDecisionsMayBeNamedAtOnceAndOneThatNobodyHasIsReported() {
        byte[] table =
                "#,title,decision\n1,a,accept\n2,b,Poster\n3,c,demo\n4,d,\"short, late\"\n5,e,short\n".getBytes(UTF_8);

        var read = Sources.of(table, accepting("poster, demo; dmeo"));
        assertThat(read.programme().papers()).map(Programme.Article::key).containsExactly("1", "2", "3");
        assertThat(read.messages())
                .filteredOn(message -> message.contains("No submission has"))
                .singleElement()
                .asString()
                .contains("WARNING", "'dmeo'");
        assertThat(Sources.of(table, accepting("short, late")).programme().papers())
                .map(Programme.Article::key)
                .containsExactly("1", "4");
    }

    @Test
    void anUploadWithoutOptionsKeepsThoseOfTheOneBeforeUnlessItsSourceHasChanged() {
        Function<String, byte[]> heldOn = day -> Sources.zip(
                Map.of("s.csv", "#,title,decision\n1,a,accept\n", "t.csv", "id,title,date\n1,Opening," + day + "\n"),
                UTF_8);
        Programme first = Sources.of(
                        heldOn.apply("2026-05-02"),
                        new ConferenceOptions(null, "The Demo", "Demos", "2026-05-01", null, null))
                .programme();

        Programme second = Sources.of(heldOn.apply("2026-05-02"), ConferenceOptions.NONE, first)
                .programme();
        assertThat(second.heading()).isEqualTo(new Programme.Heading("The Demo", "Demos", "2026-05-01", "2026-05-02"));
        assertThat(Sources.of(heldOn.apply("2026-06-09"), ConferenceOptions.NONE, second)
                        .programme()
                        .heading())
                .isEqualTo(new Programme.Heading("The Demo", "Demos", "2026-06-09", "2026-06-09"));
    }

    @Test
    void anAddressIsRemovedFromAnyField() {
        var read = Sources.of(
                Map.of(
                        "s.csv",
                        "#,title,keywords,decision,abstract,url\n1,P@10 by a@example.org,b@example.org,accept,\"Ask {c, d}@mail.example.org or i [at] example.org.\",mailto:e@example.org\n",
                        "a.csv",
                        "submission #,first name,last name,affiliation,web page\n1,Author,One <f@example.org>,g@example.org,http://h@example.org\n"));

        assertThat(read.paper("1").title()).isEqualTo("P@10 by [address removed]");
        assertThat(read.authors("1")).containsExactly("Author One");
        assertThat(Json.write(read.programme())).doesNotContain("example.org");
    }

    @Test
    void shaclStopsAPaperWithoutATitleAndWarnsOfAnEventThatEndsTooEarly() throws IOException {
        Map<String, String> files = Sources.example();
        var good = Sources.of(files);
        ShapeValidator.check("demo2026", good.programme(), good.remarks());
        assertThat(good.messages()).allMatch(message -> message.startsWith("INFO"));

        files.compute("submission.csv", (name, text) -> text.replace("Intrusion detection in sensor networks", ""));
        files.compute("session.csv", (name, text) -> text.replace("13:30", "03:30"));
        var bad = Sources.of(files);
        ShapeValidator.check("demo2026", bad.programme(), bad.remarks());

        assertThat(bad.messages())
                .startsWith(
                        "ERROR SHACL, demo2026/papers/4: A paper needs a title.",
                        "WARNING SHACL, demo2026/events/session-2: The event ends before it starts.");
    }

    @Test
    void aDateThatCanBeReadBothWaysIsNotGuessed() {
        assertThat(new DateTimeParser(List.of()).read("05/06/16", "")).isEmpty();
        assertThat(new DateTimeParser(List.of("05/31/16")).read("05/06/16", "2:30 PM"))
                .contains("2016-05-06T14:30:00");
        assertThat(new DateTimeParser(List.of("31/05/16")).read("05/06/16", "")).contains("2016-06-05");
        assertThat(new DateTimeParser(List.of()).read("Jan 12, 2026 09:30", "")).contains("2026-01-12T09:30:00");
        assertThat(new DateTimeParser(List.of()).read("2016-19-21", "")).isEmpty();
    }

    @Test
    void theRealExportsLoad() throws IOException {
        var current = Sources.real("easychair/2024-layout");
        assertThat(current.programme().papers()).hasSize(180).allMatch(Programme.Article::ordered);
        assertThat(Json.write(current.programme())).doesNotContain("@example.org");

        var old = Sources.real("easychair/2016-layout");
        assertThat(old.programme().papers()).hasSize(1);
        assertThat(old.holders(Role.GENERAL_CHAIR)).hasSize(1).doesNotContainAnyElementsOf(old.authors("1"));
        assertThat(old.turtle()).doesNotContain("not get accepted", "‡");

        assertThat(Sources.real("easychair/semantics2023").programme().papers())
                .hasSize(50)
                .allMatch(Programme.Article::ordered);
    }

    private static ConferenceOptions accepting(String decision) {
        return new ConferenceOptions(null, null, null, null, null, List.of(decision));
    }

    private static List<List<String>> rows(String csv) {
        return CsvReader.builder().ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    @Test
    void aDamagedExportIsReadOrRefused() throws IOException {
        new Fuzzer(ProblemException.class, List.of(Sources.zip(Sources.example(), UTF_8)))
                .sparing()
                .feed(file -> Sources.of(file, ConferenceOptions.NONE).turtle());
    }
}
