package org.topicary.tagging.mention;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.Paper;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

/** What trips up taggers in practice. */
class MentionFinderTest {
    private static final Snapshot CASED = scheme(
            "C",
            "C++",
            "C#",
            "IT",
            "OWL",
            "Internet of Things",
            "Data mining",
            "Matrices",
            "Optimization",
            "Code division multiple access systems",
            "Structured Query Language (SQL)",
            "Mercury (planet)",
            "Diabetes Mellitus, Type 2",
            "Convolutional neural networks=CNN",
            "Ontology matching",
            "Workflow",
            "Computer society");
    private static final Snapshot LOWER_CASE =
            scheme("web ontology language=owl=owls", "svm", "saw", "soap=simple object access protocol");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We port C++ to C#.                                        | C#; C++
            Written in C, with fuzzy C-means                          | C
            fuzzy C-means and option c                                |
            the internet of things                                    | Internet of Things
            code-division multiple-access system                      | Code division multiple access systems
            a structured query language                               | Structured Query Language (SQL)
            We parse SQL.                                             | Structured Query Language (SQL)
            It is an owl at RMIT.                                     |
            IT staff write OWL.                                       | IT; OWL
            WHY IT IS HARD TO SAY                                     |
            a sparse matrix                                           | Matrices
            global optimisation                                       | Optimization
            a workﬂow                                                 | Workflow
            big data, mining rights                                   |
            <p>data <em>mining</em></p>                               | Data mining
            \\textbf{data}~mining                                     | Data mining
            Done. © 2009 IEEE Computer Society.                       |
            mercury in fish                                           |
            Mercury is a small planet                                 | Mercury (planet)
            type 2 diabetes mellitus                                  | Diabetes Mellitus, Type 2
            We train a CNN.                                           | Convolutional neural networks
            The Cable News Network (CNN) reports. CNN says so.        |
            """)
    void findsWhatIsMeantAndNothingElse(String text, String topics) {
        assertThat(labels(CASED, Paper.of(null, text))).isEqualTo(topics == null ? "" : topics);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We saw an owl on the soap.    |
            SAW filters, OWL, SOAP, svm   | saw; soap; svm; web ontology language
            """)
    void knowsAcronymsInASchemeThatIsAllInLowerCase(String text, String topics) {
        assertThat(labels(LOWER_CASE, Paper.of(null, text))).isEqualTo(topics == null ? "" : topics);
    }

    @Test
    void anAcronymThatThePaperDefinesNamesItsTopicEverywhere() {
        assertThat(evidence(Paper.of("OM at scale", "Ontology matching (OM) is hard. Om.")))
                .map(Evidence::text)
                .containsExactly("OM", "Ontology matching", "OM");
    }

    @Test
    void aWordBrokenAtALineEndIsWhole() {
        assertThat(labels(CASED, Paper.of(null, "data min-\ning"))).isEqualTo("Data mining");
    }

    @Test
    void keywordsInOneStringAreApartAndMayBeInAnyCase() {
        assertThat(evidence(Paper.of(null, null, "data; mining, owl")))
                .containsExactly(new Evidence("keywords", 0, 14, 17, "owl"));
    }

    @Test
    void offsetsAreThoseOfTheTextAsItWasSent() {
        assertThat(evidence(Paper.of("“😀”&nbsp;<b>Data</b> mining", null)))
                .containsExactly(new Evidence("title", null, 13, 28, "Data</b> mining"));
    }

    @Test
    void theReferenceListIsNotRead() {
        var paper = new Paper(
                null, null, null, null, "A workflow.\n\n7. References\n[1] Data mining.", null, null, null, null, null);

        assertThat(labels(CASED, paper)).isEqualTo("Workflow");
    }

    private static Snapshot scheme(String... topics) {
        var builder = new SnapshotBuilder();
        for (String topic : topics) {
            String[] labels = topic.split("=", -1);
            builder.label(topic, labels[0]);
            Stream.of(labels).skip(1).forEach(label -> builder.alternativeLabel(topic, label));
        }
        return builder.build();
    }

    private static List<Evidence> evidence(Paper paper) {
        return new MentionFinder(CASED)
                .find(Passage.of(paper)).stream().map(Mention::evidence).toList();
    }

    private static String labels(Snapshot scheme, Paper paper) {
        return new MentionFinder(scheme)
                .find(Passage.of(paper)).stream()
                        .map(mention -> scheme.topic(mention.topic()).label())
                        .distinct()
                        .collect(joining("; "));
    }
}
