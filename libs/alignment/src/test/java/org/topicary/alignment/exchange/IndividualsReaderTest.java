package org.topicary.alignment.exchange;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.topicary.alignment.Samples;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.testing.Fuzzer;

class IndividualsReaderTest {
    private static final ClassResolver FIELDS =
            Samples.scheme("fields", "01|Mathematics\n0101|Algebra|01\n02|Physics\n07|Farming\n007|Spying");

    private final List<String> notes = new ArrayList<>();

    @Test
    void unknownClassesAreNamedWithTheirLines() throws IOException {
        assertThat(read("individual,class\nj1,0101\nj2,9999\nj3,9999\nj4,\n")).containsExactly("0101");
        assertThat(notes).hasSize(2).first().asString().contains("unknown classes", "2 rows: '9999' on line 3");
        assertThatThrownBy(() -> read("individual,class\nj1,1701\n"))
                .hasMessageContaining("None of its classes is in fields");
    }

    @Test
    void strippedZerosAreRestoredOrNamedAsTheCause() throws IOException {
        assertThat(read("Individual;Class\nj1;101\nj2;2.0\nj3;7\n")).containsExactly("0101", "02");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note)
                                .contains("'7' (a spreadsheet may have stripped its leading zeros", "007"),
                        note -> assertThat(note).contains("'101' as 0101"));
    }

    @Test
    void anIndividualIsTheSameWithoutItsZerosAndARoundedOneIsNoOne() throws IOException {
        assertThat(read("individual,class\n00123,01\n123,02\n2.11E+10,02\n")).containsExactly("01 02");
        assertThat(notes).singleElement().asString().contains("rounded", "'2.11E+10' on line 4");
    }

    @Test
    void theWindowIncludesBothItsYears() throws IOException {
        String table =
                "individual,class,year\na,01,2008\nb,02,2009\nc,0101,31.12.2013\nd,07,2014-01-01\ne,Spying; Physics,\n";

        assertThat(read(table, new IndividualsReader(2009, 2013))).containsExactly("02", "0101", "007 02");
        assertThat(notes).singleElement().asString().contains("without a year");
        assertThatThrownBy(() -> read("individual,class,year\na,01,09\n", new IndividualsReader(2009, null)))
                .hasMessageContaining("line 2: '09' holds no year");
    }

    @Test
    void aDamagedFileGivesIndividualsOrAProblemAndNeverAFault() {
        new Fuzzer(
                        ProblemException.class,
                        Stream.of("individual;class;year\na;101;2010\n2.1E+10;02|Spying;31.12.2013\n"))
                .feed(file -> Samples.upload(file, new IndividualsReader(2009, 2013).sheet(FIELDS)::read));
    }

    private List<String> read(String table) throws IOException {
        return read(table, new IndividualsReader(null, null));
    }

    private List<String> read(String table, IndividualsReader individuals) throws IOException {
        IndividualsReader.Sheet sheet = individuals.sheet(FIELDS);
        sheet.read(Samples.file(table, notes));
        return sheet.memberships().stream()
                .map(classes -> IntStream.of(classes)
                        .mapToObj(topic -> FIELDS.end(topic).id())
                        .collect(joining(" ")))
                .toList();
    }
}
