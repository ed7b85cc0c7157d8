package org.topicary.formats.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.formats.Unpacker;

class SummaryRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # header               | rows                             | papers | noted
            id,title,year,cited by | 1,Mosses,2019,3/Total,,,3        | 1      | line 3 (totals)
            id,title,year,cited by | 1,Mosses,2019,3/,Gesamt:,,3.5    | 1      | line 3 (totals)
            title,year,cited by    | Mosses,2019,3/Subtotal,,3/Ferns,, | 2     | line 3 (totals)
            title,year,cited by    | Mosses,2019,3/GRAND TOTAL,4039,3 | 1      | line 3 (totals)
            id,title,year,price    | ,,(yyyy),$/1,Mosses,2019,3       | 1      | line 2 (units)
            id,title,year,price    | -,-,-,EUR/1,Mosses,2019,3        | 1      | line 2 (units)
            title,year,cited by    | Total,2019,3                     | 1      |
            title,year,cited by    | Total,,                          | 1      |
            title,id,cited by      | Sum,7,3                          | 1      |
            id,title,year          | 7,Total,                         | 1      |
            id,title,year          | Total,Mosses,                    | 1      |
            title,abstract,pages   | Total,We add up.,3               | 1      |
            title,year,cited by    | Total recall,,3                  | 1      |
            title,year,price       | [Moose],,-                       | 1      |
            title,year,cited by    | ?,2019,                          | 1      |
            title,year,cited by    | Mosses,2019,3/?,,                | 2      |
            """)
    void totalsAndUnitsArePassedOverWithTheirLineAndAPaperThatLooksAlikeIsNot(
            String header, String rows, int papers, String noted) {
        var notes = new ArrayList<String>();
        var records = new ArrayList<PaperRecord>();
        byte[] table = (header + "\n" + rows.replace('/', '\n') + "\n").getBytes(UTF_8);

        new Unpacker(table.length, notes::add)
                .forEachFile("f.csv", new ByteArrayInputStream(table), file -> PaperReader.read(file, records::add));

        assertThat(records).map(PaperRecord::orThrow).hasSize(papers);
        assertThat(notes)
                .isEqualTo(
                        noted == null
                                ? List.of()
                                : List.of(
                                        "f.csv: Rows that were taken for no papers, and passed over: " + noted + "."));
    }
}
