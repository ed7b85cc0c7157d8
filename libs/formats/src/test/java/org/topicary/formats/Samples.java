package org.topicary.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.topicary.contracts.classification.Paper;
import org.topicary.formats.paper.PaperReader;
import org.topicary.formats.paper.PaperRecord;

/** Files made in memory. */
public final class Samples {
    private Samples() {}

    public static InputFile file(String name, byte[] content) throws IOException {
        return new InputFile(name, new ByteArrayInputStream(content), note -> {});
    }

    public static List<PaperRecord> records(String name, byte[] content, RecordLimit limit) {
        var records = new ArrayList<PaperRecord>();
        new Unpacker(Long.MAX_VALUE, note -> {})
                .forEachFile(
                        name, new ByteArrayInputStream(content), file -> PaperReader.read(file, limit, records::add));
        return records;
    }

    public static List<PaperRecord> records(byte[] content) {
        return records("f", content, RecordLimit.DEFAULT);
    }

    public static List<PaperRecord> records(String text) {
        return records("f", text.getBytes(UTF_8), RecordLimit.DEFAULT);
    }

    public static List<Paper> papers(byte[] content) {
        return records("f", content, RecordLimit.DEFAULT).stream()
                .map(PaperRecord::orThrow)
                .toList();
    }

    public static Paper paper(byte[] content) {
        List<Paper> papers = papers(content);
        assertThat(papers).hasSize(1);
        return papers.get(0);
    }

    public static Paper paper(String text) {
        return paper(text.getBytes(UTF_8));
    }

    /** Names and contents in turn. */
    public static byte[] zipOf(String... parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A workbook whose second sheet holds the rows. */
    public static byte[] workbook(String sharedStrings, String rows) throws IOException {
        return zipOf(
                "xl/worksheets/data.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
                "xl/worksheets/cover.xml",
                "<worksheet><sheetData><row><c><v>7</v></c></row></sheetData></worksheet>",
                "xl/sharedStrings.xml",
                "<sst>" + sharedStrings + "</sst>",
                "xl/workbook.xml",
                "<workbook xmlns:r='urn:r'><sheets><sheet name='Cover' r:id='c'/><sheet name='Data' r:id='d'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships>
                  <Relationship Id="c" Target="worksheets/cover.xml"/>
                  <Relationship Id="d" Target="/xl/worksheets/data.xml"/>
                  <Relationship Id="s" Type="urn:x/sharedStrings" Target="sharedStrings.xml"/>
                </Relationships>""");
    }
}
