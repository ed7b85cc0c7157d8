package org.topicary.schemeio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.topicary.schemeio.Uploads.read;
import static org.topicary.schemeio.Uploads.sorted;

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
import org.topicary.testing.Fuzzer;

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

    @Test
    void aDamagedFileGivesASchemeOrAProblemAndNeverAFault() {
        Stream<String> samples = Stream.of(
                CSV,
                rdf("text/turtle"),
                rdf("application/rdf+xml"),
                rdf("application/ld+json"),
                Uploads.PREFIXES
                        + ":a a skos:Concept; skos:prefLabel 'A'@en; skos:notation '1'; skos:narrower :b. :b xl:prefLabel [xl:literalForm 'B']; owl:deprecated true; dct:isReplacedBy :a.",
                Uploads.PREFIXES
                        + ":a a owl:Class; rdfs:label 'A'. :b a owl:Class; owl:equivalentClass [owl:intersectionOf (:a :c)]; rdfs:subClassOf :a, [a owl:Restriction; owl:onProperty :part_of; owl:someValuesFrom :a].",
                "id,label@en,parent,synonyms,deprecated,replaced by,wikipedia_url\na/1,Art,,arts|fine art,,,https://example.org/A\nb,Craft,a/1,,yes,a/1,\n",
                "L1 code,L1 name,L2 code,L2 name\n1,Art,1,Music\n,,2,Dance\n",
                "level,code,title\n1,R,Art\n2,90,Music\n3,90.1,Jazz\n",
                "code\ttext\n07-XX\tArt\n07Exx\tMusic\n7.00E+05\tJazz\n",
                "Art;K01\nMusic;K01.602\nJazz;K01.602.100\n",
                """
{"id": "https://openalex.org/C3", "display_name": "Jazz", "level": 1, "ancestors": [{"id": "https://openalex.org/C1", "display_name": "Art", "level": 0}]}
{"id": "https://openalex.org/T1", "display_name": "Dance", "keywords": ["step"], "field": {"id": "https://openalex.org/fields/12", "display_name": "Art"}}
""");

        new Fuzzer(ProblemException.class, samples).feed(file -> read(new ByteArrayInputStream(file)));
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
