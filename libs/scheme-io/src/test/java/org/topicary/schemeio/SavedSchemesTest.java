package org.topicary.schemeio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a spreadsheet adds to a scheme's file. */
class SavedSchemesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Body;A01;seen/Breast;A01.236;seen        | more than two columns
            A01;Body;seen/A01.236;Breast;seen        | more than two columns
            1;Body;A01/2;Breast;A01.236              | more than two columns
            ;A01/;A01.236                            | no heading
            Body;A01/Back;A01.176/Breast;A01.236;new | line 3: Expected a heading
            """)
    void aMeshTreeFileWithOtherColumnsIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines)).hasMessageContaining(cause);
    }

    @Test
    void underAHeaderAMeshTreeFileIsATable() {
        assertThat(read("label;notation;remark/Body;A01;seen/Breast;A01.236;seen")
                        .snapshot()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void aLastRowOfTotalsUnderLevelColumnsIsNoTopicUnlessItHasACodeOrNoFigure() {
        SchemeReader.Scheme counted = read("field,subfield,papers/Biology,Mosses,12/Total,,12");

        assertThat(counted.snapshot().size()).isEqualTo(2);
        assertThat(counted.notes()).anyMatch(note -> note.contains("Line 3 was taken for a row of totals"));
        assertThat(read("field,subfield,papers/Biology,Mosses,12/Total,,")
                        .snapshot()
                        .size())
                .isEqualTo(3);
        assertThat(read("field_name,field_id,subfield_name,subfield_id/Biology,1,Mosses,11/Total,9,,")
                        .snapshot()
                        .size())
                .isEqualTo(3);
    }

    @Test
    void anEmptyFourthColumnOfCsosCsvIsPassedOverAndAnotherIsNamed() {
        String concept = "\"<urn:a>\",\"<" + RDF.TYPE + ">\",\"<" + SKOS.CONCEPT + ">\",\"\"\n";
        String triple = "\"<urn:a>\",\"<http://www.w3.org/2004/02/skos/core#prefLabel>\",\"Bogs\"";

        assertThat(readText(concept + triple + ",\"\"\n").snapshot().topic(0).label())
                .isEqualTo("Bogs");
        assertThatThrownBy(() -> readText(triple.replace("Bogs", "<urn:b>") + ",\"seen\"\n"))
                .hasMessageContaining("fourth column");
    }

    private static SchemeReader.Scheme read(String lines) {
        return readText(lines.replace('/', '\n') + "\n");
    }

    private static SchemeReader.Scheme readText(String text) {
        return new SchemeReader("https://example.org/", 1000, 1000, count -> {})
                .read("mtrees.bin", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
