package org.topicary.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.formats.InputFile;
import org.topicary.formats.Samples;
import org.topicary.formats.Unpacker;

class TableTest {
    private static final Table TABLE = new Table(header -> header.has("id") && header.has("label"));

    private static List<Row> rows(byte[] content) {
        var rows = new ArrayList<Row>();
        new Unpacker(100_000, note -> {})
                .forEachFile("t", new ByteArrayInputStream(content), file -> TABLE.read(file, header -> rows::add));
        return rows;
    }

    private static List<Row> rows(String text) {
        return rows(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,label\n1,\"a, b\"\n",
                "ID;Label\r\n1;a, b",
                "sep=;\nid;label\n1;a, b\n",
                "Our topics, 2024\n\n,,\n Id \t\"LABEL\"\n\t\n1\ta, b\t\n\n",
                "id, label\r1, \"a, b\" \r",
                "```csv\nid,label\n1,\"a, b\"\n```\n",
                "id|label\nid|label\n1|a, b\n"
            })
    void readsATableHoweverItWasSaved(String text) {
        assertThat(rows(text)).extracting(row -> row.get(0), row -> row.get(1)).containsExactly(tuple("1", "a, b"));
    }

    @Test
    void aRowKnowsTheLineOnWhichItStarts() {
        assertThat(rows("id,label\n\n1,\"a\r\nb\"\n2,c\n"))
                .containsExactly(new Row(3, List.of("1", "a\nb")), new Row(5, List.of("2", "c")));
    }

    @Test
    void aQuoteThatClosesNoCellIsText() {
        assertThat(rows("id\tlabel\n1\t\"Smart\" cities\n2\t\"Open\n3\tsay \"x\" twice\n"))
                .extracting(row -> row.get(1))
                .containsExactly("\"Smart\" cities", "\"Open", "say \"x\" twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2,\"cut", "2,\"cut\nshort", "2", "2,b,c\n", "2,\"b\n3,\"c\"\n"})
    void aCutOrMalformedRowIsRefusedWithItsLine(String last) {
        assertThatThrownBy(() -> rows("id,label\n1,a\n" + last)).hasMessageStartingWith("t, line 3: ");
    }

    @Test
    void aTextWithoutTheHeaderIsLeftUnread() throws IOException {
        InputFile file = Samples.file("t", "a,b\n".getBytes(UTF_8));

        assertThat(TABLE.read(file, header -> row -> {})).isFalse();
        assertThat(file.bytes()).hasContent("a,b\n");
    }

    @Test
    void readsTheFirstSheetThatHasTheHeader() throws IOException {
        byte[] workbook = Samples.workbook(
                "<si><t>ID</t></si><si><r><t>gr</t></r><r><t>äph_x000A_s</t></r><rPh><t>no</t></rPh></si>", """
                <row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t>Label</t></is></c></row>
                <row r="5"><c r="A5"><f>1+0.1</f><v>1.1000000000000001</v></c><c r="C5" t="s"><v>1</v></c></row>""");

        assertThat(rows(workbook)).containsExactly(new Row(5, List.of("1.1", "", "gräph\ns")));
    }

    @Test
    void aWorkbookCountsAgainstTheUnpackLimit() throws IOException {
        byte[] workbook = Samples.workbook("<si/>".repeat(30_000), "");

        assertThatThrownBy(() -> rows(workbook)).hasMessageContaining("limit of 100,000 bytes");
    }

    @Property(seed = "1", tries = 300)
    void whatIsWrittenWithQuotesIsReadBack(
            @ForAll @Size(max = 6)
                    List<@Chars({'a', '"', ',', ';', '\t', '\n', ' '}) @StringLength(max = 8) String> labels,
            @ForAll @IntRange(max = 2) int choice) {
        char separator = ",;\t".charAt(choice);
        String text = labels.stream()
                .map(label -> "1" + separator + '"' + label.replace("\"", "\"\"") + '"')
                .collect(joining("\n", "id" + separator + "label\n", ""));

        assertThat(rows(text).stream().map(row -> row.cells().get(1)).toList()).isEqualTo(labels);
    }
}
