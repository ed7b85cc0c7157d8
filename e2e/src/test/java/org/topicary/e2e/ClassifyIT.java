package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;

@ExtendWith(SharedStack.class)
class ClassifyIT {
    private static final String CLASSIFY = "/api/v1/schemes/starter/classify";
    private static final String TITLE = "“😀” Ontology Alignments";

    private final Stack stack;

    ClassifyIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void restGraphqlAndTheCommandAgree() throws IOException {
        String paper = Json.write(Map.of("title", TITLE, "keywords", "RDF; linked data"));

        JsonNode rest = Stack.json(stack.post(CLASSIFY, paper));
        JsonNode command = Json.read(
                stack.run("classify", stack.file("paper.json", paper), "--scheme", "starter", "--format", "jsonl")
                        .succeeded(),
                JsonNode.class);
        JsonNode graphql = stack.data(
                "{ classify(scheme: \"starter\", paper: {title: \"" + TITLE
                        + "\", keywords: \"RDF; linked data\"}) { topics { label score inferredFrom { label } } broader { label inferredFrom { label } } } }");

        assertThat(command).isEqualTo(rest);
        assertThat(graphql.findValues("label")).isEqualTo(rest.findValues("label"));
        assertThat(graphql.findValues("score")).isEqualTo(rest.findValues("score"));
        assertThat(rest.findValuesAsText("label")).contains("ontology matching", "linked data", "semantic web");
    }

    @Test
    void optionsMeanTheSameEverywhere() throws IOException {
        String paper = "{\"title\": \"Ontology matching of linked data with deep learning\"}";
        String query = "?mode=fast&branches=semantic+web&exclude=linked+data&mostSpecific=true&enrichment=none";
        String options =
                "{mode: FAST, branches: [\"semantic web\"], exclude: [\"linked data\"], mostSpecific: true, enrichment: NONE}";

        JsonNode rest = Stack.json(stack.post(CLASSIFY + query, paper));
        JsonNode graphql = stack.data("{ classify(scheme: \"starter\", paper: " + paper.replace("\"title\"", "title")
                + ", options: " + options + ") { topics { label } } }");
        String command = stack.run(
                        "classify",
                        stack.file("paper.json", paper),
                        "--scheme",
                        "starter",
                        "--mode",
                        "fast",
                        "--branch",
                        "semantic web",
                        "--exclude",
                        "linked data",
                        "--most-specific",
                        "--enrichment",
                        "none",
                        "--format",
                        "jsonl")
                .succeeded();

        assertThat(rest.findValuesAsText("label"))
                .containsExactly("ontology matching")
                .isEqualTo(graphql.findValuesAsText("label"));
        assertThat(Json.read(command, JsonNode.class)).isEqualTo(rest);
    }

    @Test
    void evaluateScoresAgainstAGoldTable() throws IOException {
        Path papers = stack.file("papers.csv", "id,title\n1,Blockchain and compilers\n");
        Path gold = stack.file("gold.csv", "ID;Topic\n1;distributed ledgers\n1;robotics\n1;malware\n1;no such topic\n");

        Stack.Run run = stack.run("evaluate", papers, "--gold", gold, "--scheme", "starter", "--modules", "syntactic");

        assertThat(run.succeeded()).containsPattern("direct +0.500 +0.250 +0.333");
        assertThat(run.err()).contains("not in the scheme", "1, such as 'no such topic'");
    }

    @Test
    void aCellThatLooksLikeAFormulaStaysText() throws IOException {
        Path paper = stack.file("paper.json", "{\"id\": \"=1+1\", \"title\": \"Linked data\"}");

        assertThat(stack.run("classify", paper, "--scheme", "starter", "--format", "csv")
                        .succeeded())
                .contains("\n'=1+1,topic,linked data,");
    }
}
