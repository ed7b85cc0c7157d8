package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.Json;
import org.topicary.contracts.scheme.Release;
import org.topicary.testing.TestData;

/** Real schemes as they were published, against the counts that their sources state. */
@ExtendWith(SharedStack.class)
@RealData
class RealSchemesIT {
    private final Stack stack;

    RealSchemesIT(Stack stack) {
        this.stack = stack;
    }

    @ParameterizedTest
    @CsvSource({
        "schemes/acm-ccs-2012.xml, 2113, reinforcment lerning, Reinforcement learning",
        "schemes/physh.ttl.gz, 3925, optical levit, Optical levitation",
        "schemes/stw.ttl.gz, 6244, Kleine offene Volkswirtschaft, Small open economy",
        "schemes/MSC_2020.csv, 6603, 03E72, 'Theory of fuzzy sets, etc.'",
        "schemes/mtrees2019.bin.gz, 29349, A01.111, Anatomic Landmarks",
        "schemes/openalex-topics.xlsx, 4798, soil carbon nitrogen, Soil Carbon and Nitrogen Dynamics",
        "schemes/openalex-concepts-sample.jsonl.gz, 2209, quantum mech, Quantum mechanics",
        "mapping/oaei-anatomy/source.owl.gz, 2737, organ systems, organ system",
        "mapping/oaei-anatomy/target.owl.gz, 3298, nasal cavity, Nasal Cavity"
    })
    void loadsWithItsCountAndCanBeSearchedAndUsedToClassify(String file, int topics, String search, String label)
            throws IOException {
        String id = Stack.newId("real");

        assertThat(Loads.file(stack, id, TestData.file(file)).topicCount()).isEqualTo(topics);
        assertThat(Stack.json(stack.get("/api/v1/search?scheme=" + id + "&q=" + Stack.encode(search)))
                        .at("/hits/0/label")
                        .asText())
                .isEqualTo(label);
        var tagged = stack.post(
                "/api/v1/schemes/" + id + "/classify?mode=fast",
                Json.write(Map.of("title", "A survey of " + label, "keywords", List.of(label))),
                "Content-Type",
                "application/json",
                "Authorization",
                "Bearer " + stack.token("loader", "editor"));
        assertThat(Stack.json(tagged).path("topics").findValuesAsText("label"))
                .as(tagged.body())
                .contains(label);
    }

    @Test
    void csoAsPlainSkosHasTheSameTopicsAndLinks() {
        stack.needCso();
        Release skos = Loads.text(
                stack,
                "cso-again",
                stack.get("/api/v1/schemes/cso/export?model=skos").body());

        assertThat(List.of(skos.topicCount(), skos.labelCount(), skos.parentLinkCount()))
                .containsExactly(11_438, 14_636, 18_658);
        assertThat(stack.run("search", "ontology", "maping", "--scheme", "cso")
                        .succeeded()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .contains("ontology matching", "ontology mapping");
    }
}
