package org.topicary.ontology.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.topicary.ontology.load.Uploads.read;
import static org.topicary.ontology.load.Uploads.sorted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.scheme.Topic;

class SchemeReaderTest {
    private static final String CSV =
            """
            "<x:web>","<cso:superTopicOf>","<x:owl>"
            "<x:owl>","<cso:contributesTo>","<x:web>"
            "<x:owl2>","<cso:relatedEquivalent>","<x:owl>"
            "<x:owl2>","<cso:preferentialEquivalent>","<x:owl>"
            "<x:web>","<http://www.w3.org/2002/07/owl#sameAs>","<http://example.org/Web>"
            "<x:web>","<http://schema.org/relatedLink>","<http://example.org/wiki/Web>"
            "<x:web>","<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>","<cso:Topic>"
            "<x:web>","<rdfs:label>","web, sémantique"@en .
            "<x:owl>","<rdfs:label>","web ontology language"@en .
            "<x:owl2>","<rdfs:label>","owl"@en .
            """.replace("cso:", "http://cso.kmi.open.ac.uk/schema/cso#").replace("rdfs:", RDFS.NAMESPACE);

    @Test
    void readsAllEightRelationsOfTheOfficialCsv() {
        var scheme = read(CSV);

        assertThat(scheme.triples().size()).isEqualTo(10);
        assertThat(scheme.snapshot().topics())
                .map(Topic::labels)
                .containsExactly(List.of("web ontology language", "owl"), List.of("web, sémantique"));
        assertThat(scheme.snapshot().parents().of(0)).containsExactly(1);
        assertThat(scheme.snapshot().contributesTo().of(0)).containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/n-triples", "text/turtle", "application/rdf+xml"})
    void theSameModelInRdfGivesTheSameTriples(String syntax) throws IOException {
        assertThat(sorted(rdf(syntax))).isEqualTo(sorted(CSV));
    }

    static Stream<String> resaved() {
        return Stream.of(
                CSV.replace("\n", "\r\n"),
                "CSO export\n\nsubject,predicate,object\n" + CSV + ",,\n\n",
                CSV.replace("\"", "").replace(">,", ">;").replace("\n", ";;\n"),
                CSV.replace("\",\"", "\"\t\""),
                CSV.replace("\"@en .", "@en .\""),
                CSV.replaceAll("\"([^\"]*)\"@en \\.", "\"\"\"$1\"\"@en .\""));
    }

    @ParameterizedTest
    @MethodSource("resaved")
    void aCsvThatASpreadsheetHasSavedGivesTheSameTriples(String csv) throws IOException {
        assertThat(sorted(csv)).isEqualTo(sorted(CSV));
    }

    @Property(tries = 300, seed = "6")
    void aCsvThatIsCutAnywhereBeforeItsLastLabelIsRefusedWithALine(@ForAll @IntRange(min = 90, max = 680) int length) {
        assertThatThrownBy(() -> read(CSV.substring(0, length)))
                .isInstanceOf(ProblemException.class)
                .hasMessageMatching("scheme, line \\d+: .*cut short.*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/n-triples", "text/turtle", "application/rdf+xml"})
    void rdfThatIsCutIsRefusedWithItsLastLine(String syntax) {
        String whole = rdf(syntax);
        String cut = whole.substring(0, whole.indexOf("ontology language"));

        assertThatThrownBy(() -> read(cut))
                .hasMessageStartingWith("scheme, line " + cut.lines().count() + ": ");
    }

    @Test
    void aMalformedRowIsNamed() {
        assertThatThrownBy(() -> read(CSV.replace("\"<x:owl2>\",\"<http://cso", "\"x:owl2\",\"<http://cso")))
                .hasMessageStartingWith("scheme, line 3: ");
    }

    @Test
    void anExternalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "password");
        String xml = rdf("application/rdf+xml")
                .replace("<rdf:RDF", "<!DOCTYPE r [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><rdf:RDF")
                .replace(">owl<", ">owl&e;<");

        assertThat(sorted(xml)).doesNotContain("password");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hello", "<x:a> <x:b> <x:c> ."})
    void aFileWithoutTopicsIsRefused(String content) {
        assertThatThrownBy(() -> read(content)).hasMessageContaining("No topic was found");
    }

    @Test
    void tooManyTriplesAreRefused() {
        var reader = new SchemeReader("x:", Long.MAX_VALUE, 9, count -> {});

        assertThatThrownBy(() -> reader.read("scheme", new ByteArrayInputStream(CSV.getBytes(UTF_8))))
                .hasMessageContaining("limit of 9 triples");
    }

    private static String rdf(String syntax) {
        var text = new StringWriter();
        Rio.write(
                read(CSV).triples(),
                text,
                Rio.getWriterFormatForMIMEType(syntax).orElseThrow());
        return text.toString();
    }
}
