package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.testing.TestData;

/** The official CSO 3.5, against figures that were computed independently. */
@ExtendWith(SharedStack.class)
@RealData
class CsoIT {
    private final Stack stack;

    CsoIT(Stack stack) {
        this.stack = stack;
    }

    @BeforeEach
    void loadCso() {
        stack.needCso();
    }

    @Test
    void hasItsKnownCounts() {
        assertThat(cso("tripleCount labelCount topicCount parentLinkCount rootCount"))
                .map(JsonNode::asInt)
                .containsExactly(166_518, 14_636, 11_438, 18_658, 12);
    }

    @Test
    void anAlternativeLabelResolvesToItsTopic() {
        assertThat(cso("topic(label: \"ontology mapping\") { label }")
                        .at("/topic/label")
                        .asText())
                .isEqualTo("ontology matching");
        assertThat(stack.run("topic", "cso", "Ontology Mapping").succeeded()).containsPattern("child of +semantic web");
    }

    @Test
    void pathsThroughComputerScienceComeLast() {
        JsonNode paths = cso("paths(from: \"deep learning\", to: \"blockchain\") { topics { label } }")
                .path("paths");

        assertThat(paths).hasSize(23).allMatch(path -> path.path("topics").size() == 8);
        assertThat(paths)
                .map(path -> path.findValuesAsText("label").contains("computer science"))
                .isSorted()
                .filteredOn(through -> through)
                .hasSize(10);
    }

    @Test
    void longerPathsComeFirstWhereTheShortestGoesThroughComputerScience() {
        List<String> paths = stack.run("paths", "cso", "robotics", "software engineering")
                .succeeded()
                .lines()
                .toList();

        assertThat(paths).map(path -> path.split(" - ", -1).length - 1).containsExactly(4, 4, 4, 2);
        assertThat(paths).map(path -> path.contains("computer science")).containsExactly(false, false, false, true);
    }

    @Test
    void eachLevelOfAQueryIsOneCall() {
        cso("topic(label: \"semantic web\") { label }");
        double before = lookups();

        JsonNode answer = cso(
                "topic(label: \"semantic web\") { children { alternativeLabels parents { label } children { parents { label } } } }");

        assertThat(answer.findValues("label")).hasSizeGreaterThan(30);
        // The gateway has kept the first level.
        assertThat(lookups() - before).isEqualTo(2);
    }

    /** A guard against regressions, and no measure of accuracy. `bench/run accuracy` leaves each paper out of its fit. */
    @ParameterizedTest
    @CsvSource({"best, 0.64, 0.72", "fast, 0.59, 0.68"})
    void theScoreOnThePapersThatTheWeightsWereFittedOnDoesNotFall(String mode, double direct, double enriched) {
        String table = stack.run(
                        "evaluate",
                        TestData.file("classification/papers.jsonl"),
                        "--gold",
                        TestData.file("classification/gold.jsonl"),
                        "--scheme",
                        "cso",
                        "--mode",
                        mode)
                .succeeded();
        List<Double> f1 = table.lines()
                .skip(1)
                .map(row -> Double.valueOf(row.substring(row.lastIndexOf(' '))))
                .toList();

        assertThat(f1.get(0)).isGreaterThanOrEqualTo(direct);
        assertThat(f1.get(1)).isGreaterThanOrEqualTo(enriched);
    }

    private JsonNode cso(String fields) {
        return stack.data("{ scheme(id: \"cso\") { " + fields + " } }").path("scheme");
    }

    private double lookups() {
        return stack.metric(stack.url("ontology-service"), "http_server_requests_seconds_count.*lookup");
    }
}
