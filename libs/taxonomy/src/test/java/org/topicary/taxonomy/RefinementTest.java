package org.topicary.taxonomy;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.PaperTerms;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.formats.InputFile;
import org.topicary.formats.paper.PaperReader;
import org.topicary.scheme.Spelling;
import org.topicary.testing.Fuzzer;
import org.topicary.testing.TestData;

class RefinementTest {
    private static LearningOptions refining(Integer primaryPapers) {
        return new LearningOptions(LearningMethod.FLAT, null, null, true, primaryPapers, null, null, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RMIT University studied social exclusion. It is reported widely. | social exclusion
            Is it so? IT has grown, and so has training (VET).               | IT;VET
            The vet is social; exclusion is rare.                            |
            """)
    void missingTermsAreWholeWordsAndAcronymsKeepTheirCase(String text, String missing) {
        SampleCollection library = new SampleCollection().write(text, "jobs").add(1, "IT", "VET", "social exclusion");

        assertThat(new Reindexing(library.learn(refining(1)))
                        .of("#1", library.papers.get(0))
                        .missing())
                .containsExactlyInAnyOrder(missing == null ? new String[0] : missing.split(";"));
    }

    @Test
    void secondaryTermsBecomeSynonymsByWordNetOrEmbeddingsOrAreDropped() {
        SampleCollection library = new SampleCollection()
                .add(5, "physicians")
                .add(4, "urban development")
                .write("Physicians and their gardens.", "doc", "urban redevelopment", "gardens");
        Taxonomy taxonomy = library.learn(refining(3));

        assertThat(taxonomy.terms())
                .map(term -> term.label() + " " + term.papers())
                .containsExactly("physicians 6", "urban development 5");
        assertThat(taxonomy.terms().get(0).relations())
                .singleElement()
                .matches(synonym -> synonym.target().equals("doc")
                        && synonym.evidence().get(0).contains("WordNet"));
        assertThat(taxonomy.terms().get(1).relations())
                .singleElement()
                .matches(synonym -> synonym.evidence().get(0).contains("embeddings"));
        assertThat(taxonomy.dropped()).map(DroppedTerm::label).containsExactly("gardens");
        PaperTerms paper = new Reindexing(taxonomy).of("#1", library.papers.get(9));
        assertThat(paper.missing()).containsExactly("physicians");
        assertThat(paper.refined()).containsExactly("physicians", "urban development");
    }

    @Test
    void theApoSampleHasTheMissingTermsThatTheAuthorsFound() throws IOException {
        var library = new SampleCollection();
        try (InputStream terms = Files.newInputStream(TestData.file("collections/apo/apoSubjects.csv"));
                InputStream papers = Files.newInputStream(TestData.file("collections/apo/apoDescriptions.csv"))) {
            library.vocabulary = VocabularyFile.read("terms", terms, Long.MAX_VALUE, note -> {});
            PaperReader.read(
                    new InputFile("papers.csv", papers, note -> {}), record -> library.papers.add(record.orThrow()));
        }
        // Their file's first row is the document of the paper's appendix.
        String row = Files.readAllLines(TestData.file("collections/apo/missing_subject_terms.csv"))
                .get(1);
        List<String> theirs = Pattern.compile("'([^']+)'")
                .matcher(row)
                .results()
                .map(term -> Spelling.key(term.group(1)))
                .toList();

        PaperTerms ours = new Reindexing(library.learn(refining(null))).of("#1", library.papers.get(0));

        assertThat(library.vocabulary).hasSize(5725);
        assertThat(row).startsWith(ours.id() + ",");
        assertThat(theirs).hasSize(20);
        assertThat(ours.missing()).map(Spelling::key).containsAll(theirs).hasSizeLessThan(23);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cafés\nPain, Chronic\n",
                "Our terms\r\n\r\nTerm\r\nCafés\r\n\r\n\"Pain, Chronic\"\r\n",
                "label;;\nCafés;;\nPain, Chronic;;\n",
                "Term ID,Term\n1,Cafés\n2,\"Pain, Chronic\"\n",
                "Exported today\nID\tLABEL\tparent\n1\t Cafés \t\n2\tPain, Chronic\t1\n"
            })
    void aVocabularyIsReadHoweverItWasSaved(String text) {
        for (byte[] bytes : List.of(
                text.getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            assertThat(read(bytes)).containsExactly(List.of("Cafés"), List.of("Pain, Chronic"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,Cafés~2,Pain~3,Tea           | no row is a header
            id,synonyms~1,~2,tea~3,~       | no row is a header
            @prefix skos: <http://x/> .~   | no list of terms
            term~~                         | holds no term
            id,term~1,Pain, Chronic~2,Tea~ | line 2
            """)
    void whatIsNoVocabularyIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8))).hasMessageContaining(cause);
    }

    @Property(tries = 300, seed = "9")
    void anyTextIsAVocabularyOrAProblem(@ForAll long seed) {
        List<String> pieces = List.of(
                "term", "label", "synonyms", ",", ";", "\t", "\"", "\n", "\r\n", "|", " ", "a", "é", "sep=", "'=");
        String text = new Random(seed)
                .ints(20, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining());
        try {
            assertThat(read(text.getBytes(UTF_8)))
                    .isNotEmpty()
                    .allMatch(names -> !names.isEmpty() && names.stream().noneMatch(String::isBlank));
        } catch (ProblemException refusal) {
            assertThat(refusal.getMessage()).startsWith("terms");
        }
    }

    @Test
    void aDamagedVocabularyIsReadOrRefused() {
        new Fuzzer(
                        ProblemException.class,
                        Stream.of("term,synonyms\nCafés,Coffee houses|Tea rooms\n\"Pain, Chronic\",\n", "Cafés\nTea\n"))
                .feed(RefinementTest::read);
    }

    private static List<List<String>> read(byte[] file) {
        return VocabularyFile.read("terms", new ByteArrayInputStream(file), Long.MAX_VALUE, note -> {});
    }
}
