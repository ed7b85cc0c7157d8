package org.topicary.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.testing.TestData;

class MatchScoreTest {
    @Test
    void aSharedNameIsLeftToAnEditorWhereOneRecordHasOtherNamesToo() {
        AgentProfile university = organisation("Example University");
        AgentProfile mixed = organisation("Example University", "Knowledge Media Institute");

        assertThat(MatchScore.of(organisation("The Example University", "Example Univ."), university)
                        .certain())
                .isTrue();
        assertThat(MatchScore.of(mixed, university))
                .matches(pair -> !pair.certain() && pair.score() >= MatchScore.LIKELY);
        mixed.mergedByEditor = true;
        assertThat(MatchScore.of(mixed, university).certain()).isTrue();
    }

    /** The rule's threshold was chosen on these pairs, so this guards the figures and does not confirm them. */
    @Test
    void theLabelledOrganisationsAreMergedUnaskedAtTheStatedPrecision() throws IOException {
        List<JsonNode> pairs;
        try (var lines = new GZIPInputStream(
                Files.newInputStream(TestData.file("conferences/duplicate-organisations.jsonl.gz")))) {
            pairs = Json.MAPPER
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(lines)
                    .readAll();
        }
        Predicate<JsonNode> same = pair -> pair.path("same").asBoolean();
        List<JsonNode> merged = pairs.stream()
                .filter(pair -> MatchScore.of(organisation(pair.path("a")), organisation(pair.path("b")))
                        .certain())
                .toList();
        double right = (double) merged.stream().filter(same).count();

        assertThat(right / merged.size()).isGreaterThanOrEqualTo(0.95);
        assertThat(right / pairs.stream().filter(same).count()).isGreaterThanOrEqualTo(0.4);
    }

    private static AgentProfile organisation(String... names) {
        return new AgentProfile(AgentKind.ORGANISATION, List.of(names), List.of(), List.of());
    }

    private static AgentProfile organisation(JsonNode record) {
        Function<String, List<String>> texts =
                field -> record.path(field).valueStream().map(JsonNode::asText).toList();
        return new AgentProfile(AgentKind.ORGANISATION, texts.apply("names"), List.of(), texts.apply("members"));
    }
}
