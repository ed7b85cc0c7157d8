package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.testing.Fixtures;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
class BatchIT {
    private static final String SUBMIT = "/api/v1/schemes/starter/batches";
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Stack stack;
    private final String[] publisher;

    BatchIT(Stack stack) {
        this.stack = stack;
        this.publisher = stack.as("press", "publisher");
    }

    @Test
    void aCancelledBatchStopsAndItsStreamDoesNotLookWhole() {
        String id = submit("", papers(20_000));
        await().atMost(PATIENCE).until(() -> job(id).done() > 0);

        stack.run("job", "cancel", id).succeeded();

        assertThat(job(id).status()).isEqualTo(JobStatus.CANCELLED);
        assertThatThrownBy(() -> stack.get("/api/v1/batches/" + id + "/results", publisher))
                .hasCauseInstanceOf(IOException.class);
        assertThat(stack.get("/api/v1/batches/" + id + "/results?follow=false", publisher)
                        .body()
                        .lines()
                        .count())
                .isBetween(1L, 19_999L)
                .isEqualTo(job(id).done());
    }

    @Test
    void theListOfBatchesGivesItsTotalAndGoesOn() {
        String[] press = stack.as(Stack.newId("press"), "publisher");
        List<String> ids = Stream.of(1, 2)
                .map(count -> Stack.json(stack.post(SUBMIT + "?mode=fast", papers(count), press))
                        .path("id")
                        .asText())
                .toList();

        JsonNode first =
                stack.data("{ batchConnection(first: 1) { totalCount nodes { id } pageInfo { endCursor } } }", press);
        assertThat(first.findValue("totalCount").asInt()).isEqualTo(2);
        assertThat(first.findValuesAsText("id")).containsExactly(ids.get(1));
        assertThat(Stack.json(stack.get(
                                "/api/v1/batches?after="
                                        + first.findValue("endCursor").asText(),
                                press))
                        .findValuesAsText("id"))
                .containsExactly(ids.get(0));
    }

    @Test
    void graphqlSubmitsAndPages() {
        String id = stack.data(
                        "mutation { submitBatch(scheme: \"starter\", papers: [{id: \"a\"}, {id: \"b\"}, {id: \"c\"}]) { id } }",
                        publisher)
                .at("/submitBatch/id")
                .asText();
        await().atMost(PATIENCE).until(() -> job(id).status() == JobStatus.SUCCEEDED);
        UnaryOperator<String> page = arguments -> "{ batchResults(id: \"" + id + "\", " + arguments
                + ") { nodes { id } pageInfo { hasNextPage endCursor } } }";

        JsonNode first = stack.data(page.apply("first: 2"), publisher);

        assertThat(first.findValuesAsText("id")).containsExactly("a", "b");
        assertThat(first.findValue("hasNextPage").asBoolean()).isTrue();
        assertThat(stack.data(page.apply("after: " + first.findValue("endCursor")), publisher)
                        .findValuesAsText("id"))
                .containsExactly("c");
        assertThat(stack.data(page.apply("after: \"3\""), publisher).findValuesAsText("id"))
                .isEmpty();
    }

    @Test
    void theCommandTakesAFolderAndNamesWhatItCouldNotRead() throws IOException {
        Path folder =
                stack.file("a.bib", "@article{first, title = {Ray tracing}}").getParent();
        Files.write(folder.resolve("b.pdf"), "%PDF-1.4 broken".getBytes(UTF_8));
        Files.writeString(folder.resolve("c.csv"), "ID;Title\nlast;Smart contracts\n");

        Stack.Run run = stack.run("classify", folder, "--scheme", "starter");

        assertThat(run.failed()).contains("1 of the records");
        assertThat(run.out()).containsSubsequence("first", "ray tracing", "error:", "b.pdf", "last", "smart contracts");
    }

    @Test
    @RealData
    void everyRealManuscriptIsReadAndTagged() {
        String output = stack.run(
                        "classify",
                        TestData.file("manuscripts"),
                        "--scheme",
                        "starter",
                        "--mode",
                        "fast",
                        "--format",
                        "jsonl")
                .succeeded();
        List<Classification> results = output.lines()
                .map(line -> Json.read(line, Classification.class))
                .toList();

        assertThat(results).hasSizeGreaterThan(100).allMatch(result -> result.error() == null);
        assertThat(results)
                .flatMap(Classification::topics)
                .flatMap(ScoredTopic::evidence)
                .map(Evidence::field)
                .contains("title", "abstract", "keywords", "text");
    }

    private String submit(String query, String papers) {
        var response = stack.post(SUBMIT + query, papers, publisher);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return Stack.json(response).path("id").asText();
    }

    private Job job(String id) {
        return Json.read(stack.get("/api/v1/jobs/" + id, publisher).body(), Job.class);
    }

    static String papers(int count) {
        return Fixtures.papers(count);
    }

    static String paper(int id) {
        return Fixtures.paper(id);
    }
}
