package org.topicary.cli.terminal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.topicary.formats.table.CellText;

/** CSV on standard output, in which a spreadsheet finds no formula. */
public final class Csv {

    private Csv() {}

    public static void row(String... cells) {
        var line = new StringWriter();
        try (var csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(line)) {
            csv.writeRecord(Stream.of(cells).map(CellText::guarded).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Terminal.printData(line.toString().stripTrailing());
    }
}
