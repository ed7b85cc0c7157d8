package org.topicary.classifier.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.json;
import static org.topicary.routetesting.Answers.problem;
import static org.topicary.testing.Fixtures.paper;
import static org.topicary.testing.Fixtures.papers;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.BatchSummary;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.routetesting.Answers;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServersWithOntology;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;
import org.topicary.testing.TestData;

/** Tagging many papers: as an upload, and on a publisher's own topic of Kafka. */
@QuarkusTest
@QuarkusTestResource(LocalServersWithOntology.class)
class BatchRoutesIT {
    private static final String SUBMIT = "schemes/starter/batches";
    private static final String EVENT = """
            {"specversion": "1.0", "id": "%s", "source": "/press", "type": "org.topicary.paper.submitted",
             "data": {"scheme": "%s", "options": {"mode": "FAST"}, "paper": {"id": "%1$s", "title": "Ray tracing", "keywords": "a; b"},
                      "batch": {"id": "somebody else's", "position": 0}}}""";

    private ApiCaller publisher;

    @BeforeEach
    void loadTheStarterScheme() throws IOException {
        new SchemeEditor("loader").loadStarter();
        publisher = new ApiCaller("press", "publisher");
    }

    @Test
    void resultsStreamInOrderEachAsItWouldBeAloneAndABadRecordStopsNothing() {
        List<String> papers = List.of(
                paper(0),
                "{\"id\": \"1\", \"title\": ",
                paper(2),
                Json.write(Map.of("id", "3", "text", "Ray tracing é. ".repeat(100_000))));
        String id = submit("", String.join("\n", papers));

        List<String> results =
                publisher.get("batches/" + id + "/results").asString().lines().toList();

        assertThat(results).hasSize(4);
        assertThat(Json.read(results.get(1), Classification.class).error().detail())
                .contains("line 2");
        for (int good : List.of(0, 2, 3)) {
            assertThat(results.get(good))
                    .isEqualTo(publisher
                            .upload("schemes/starter/classify", papers.get(good))
                            .asString());
        }
        assertThat(publisher.job(id).resultAs(BatchSummary.class)).isEqualTo(new BatchSummary(4, 1, List.of()));
    }

    /** Runs end by their number of papers and by their length, and bad records lie at their ends. */
    @Test
    void aFastBatchOfManyRunsIsWholeAndInOrder() {
        IntFunction<String> record = number -> number % 200 == 199 || number % 200 == 0
                ? "{\"id\": "
                : Json.write(
                        Map.of("id", "p" + number, "text", "Ray tracing é\n".repeat(number % 300 == 7 ? 80_000 : 1)));
        String id =
                submit("?mode=fast", IntStream.range(1, 5601).mapToObj(record).collect(joining("\n")));

        List<Classification> results = publisher
                .get("batches/" + id + "/results")
                .asString()
                .lines()
                .map(line -> Json.read(line, Classification.class))
                .toList();

        assertThat(results)
                .map(result -> result.error() == null ? result.id() : "bad")
                .isEqualTo(IntStream.range(1, 5601)
                        .mapToObj(number -> number % 200 == 199 || number % 200 == 0 ? "bad" : "p" + number)
                        .toList());
        assertThat(publisher.job(id).resultAs(BatchSummary.class).errors()).isEqualTo(56);
        assertThat(publisher
                        .get("batches/" + id + "/results?from=498&limit=503")
                        .asString()
                        .lines())
                .hasSize(503)
                .first()
                .asString()
                .startsWith("{\"id\":\"p499\"");
    }

    @Test
    void aBatchBelongsToItsPublisherUntilItIsDeleted() {
        String batch = "batches/" + submit("?mode=fast", papers(2));

        problem(403, new ApiCaller("ada", "contributor").upload(SUBMIT, papers(2)));
        problem(401, ApiCaller.anonymous().get(batch + "/results"));
        problem(404, new ApiCaller("rival", "publisher").get(batch + "/results"));
        problem(404, new ApiCaller("rival", "publisher").send("DELETE", batch, null));
        assertThat(publisher.get(batch + "/results?from=1").asString().lines())
                .singleElement()
                .asString()
                .startsWith("{\"id\":\"1\"");
        publisher.send("DELETE", batch, null).then().statusCode(204);
        assertThat(problem(404, publisher.get(batch + "/results"))).contains("deleted");
    }

    @Test
    void anIdempotencyKeyStartsOneBatch() {
        String key = Fixtures.newId("key");
        IntFunction<Response> keyed = count -> publisher
                .given()
                .header("Idempotency-Key", key)
                .contentType(ContentType.BINARY)
                .body(papers(count).getBytes(UTF_8))
                .post("/api/v1/" + SUBMIT);

        List<String> ids = Stream.of(1, 2, 3)
                .parallel()
                .map(attempt -> json(keyed.apply(2)).path("id").asText())
                .toList();

        assertThat(Set.copyOf(ids)).singleElement().asString().startsWith("classifier-");
        problem(409, keyed.apply(3));
    }

    @Test
    void eachPublisherIsAnsweredOnItsOwnTopicAndJunkIsSetAside() throws IOException {
        String press = Fixtures.newId("press");
        String rival = Fixtures.newId("rival");
        var kafka = ApiCaller.kafka();
        kafka.send("paper.submitted." + press, "junk from " + press);
        kafka.send("paper.submitted." + press, EVENT.formatted("one", "starter"));
        kafka.send("paper.submitted." + press, EVENT.formatted("two", "none"));
        kafka.send("paper.submitted." + rival, EVENT.formatted("three", "starter"));

        List<Event<Classification>> answers = kafka.read("paper.classified." + press, "\"two\"").stream()
                .map(EventType.PAPER_CLASSIFIED::read)
                .toList();

        assertThat(answers).map(Event::id).containsExactly("one", "two");
        assertThat(answers.get(0).data().topics().get(0).label()).isEqualTo("ray tracing");
        assertThat(answers.get(1).data().error().code()).isEqualTo("not-found");
        assertThat(kafka.read("paper.classified." + rival, "three")).hasSize(1);
        assertThat(kafka.read("dead-letter.classifier-service", press)).contains("junk from " + press);

        String described = Files.readString(TestData.checkout().resolve("api/events.asyncapi.yaml"));
        assertThat(Json.MAPPER.valueToTree(answers.get(1)).path("data").fieldNames())
                .toIterable()
                .allMatch(field -> described.contains(" " + field + ":"));
    }

    @Test
    void aBacklogThatPausesItsPartitionIsAnsweredWholeAndInOrder() {
        String press = Fixtures.newId("press");
        List<String> ids =
                IntStream.range(0, 1200).mapToObj(number -> "paper" + number).toList();
        String padded = EVENT.replaceFirst("\\{", "{\"padding\": \"" + "x".repeat(20_000) + "\", ");
        ApiCaller.kafka()
                .sendAll(
                        "paper.submitted." + press,
                        ids.stream().map(id -> padded.formatted(id, "starter")).toList());

        assertThat(ApiCaller.kafka().read("paper.classified." + press, "paper1199"))
                .map(answer -> EventType.PAPER_CLASSIFIED.read(answer).id())
                .isEqualTo(ids);
    }

    @Test
    void aPaperInTheBinaryModeOfCloudEventsIsAnswered() {
        String press = Fixtures.newId("press");
        ApiCaller.kafka()
                .send(
                        "paper.submitted." + press,
                        Map.of(
                                "ce_specversion",
                                "1.0",
                                "ce_id",
                                "binary",
                                "ce_source",
                                "/press",
                                "ce_type",
                                "org.topicary.paper.submitted",
                                "content-type",
                                "application/json"),
                        """
                {"scheme": "starter", "options": {"mode": "FAST"}, "paper": {"title": "Ray tracing"}}""");

        Event<Classification> answer = EventType.PAPER_CLASSIFIED.read(
                ApiCaller.kafka().read("paper.classified." + press, "binary").get(0));

        assertThat(answer.id()).isEqualTo("binary");
        assertThat(answer.data().topics().get(0).label()).isEqualTo("ray tracing");
    }

    private String submit(String query, String papers) {
        return Answers.job(publisher.upload(SUBMIT + query, papers)).id();
    }
}
