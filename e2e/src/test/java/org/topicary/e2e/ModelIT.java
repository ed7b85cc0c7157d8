package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.model.ModelUse;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.model.TaggerFigures;
import org.topicary.testing.KafkaTopics;
import org.topicary.testing.TestData;

/** Each test trains on a scheme of its own, so that a model in use changes no other test's answers. */
@ExtendWith(SharedStack.class)
class ModelIT {
    static final Path PAPERS = TestData.checkout().resolve("examples/indexed-papers.csv");

    private static final String PAPER =
            "{\"id\": \"1\", \"title\": \"Suggesting books to readers from their ratings\"}";
    private static final String TOPIC = "recommender systems";

    private final Stack stack;
    private final String name = Stack.newId("model");
    private final Client owner;
    private final Client editor;
    private final String scheme;

    ModelIT(Stack stack) {
        this.stack = stack;
        owner = Client.of(stack, "press", "publisher");
        editor = Client.of(stack, "ada", "editor");
        scheme = scheme(stack);
    }

    static String scheme(Stack stack) {
        return Loads.text(
                stack,
                Schemes.turtle(
                        "computing",
                        TOPIC,
                        "software testing",
                        "query processing",
                        "machine translation",
                        "mobile robots",
                        "ontology matching"));
    }

    @Test
    void oneCommandTrainsAModelAndAnotherMovesIt() throws IOException {
        assertThat(stack.run("model", "train", name, "--scheme", scheme, PAPERS).succeeded())
                .contains(name + "@1 for " + scheme, "held-out papers", "F1@5", "untrained");
        Path file = stack.file("exported", "");
        stack.run("model", "export", name, file).succeeded();
        stack.run("model", "import", name + "-copy", file).succeeded();

        String[] admin = stack.as("admin", "admin");
        assertThat(classify("&model=" + name + "-copy", admin).topics())
                .isNotEmpty()
                .isEqualTo(classify("&model=" + name, admin).topics());
        byte[] cut = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 3);
        assertThat(Stack.problem(
                        400,
                        Stack.send(stack.request("/api/v1/models/cut/import", admin)
                                .POST(BodyPublishers.ofByteArray(cut)))))
                .contains("cut short");
    }

    @Test
    void aModelIsItsOwnersUntilItIsPublishedAndItsPapersStaySo() throws IOException {
        train();
        ScoredTopic own = classify("&model=" + name, owner.headers()).topics().get(0);
        assertThat(own.label()).isEqualTo(TOPIC);
        assertThat(own.reason().similarPapers()).isNotEmpty();
        Stack.problem(404, stack.post(route("&model=" + name), PAPER, editor.headers()));
        Stack.problem(404, editor.send("POST", "models/" + name + "/use", null));
        Stack.problem(409, stack.post("/api/v1/models/" + name + "/versions?scheme=" + scheme, "x", editor.headers()));
        assertThat(stack.get("/api/v1/models").body()).doesNotContain(name);

        stack.data("mutation { publishModel(id: \"" + name + "\") { id } }", owner.headers());

        assertThat(classify("&model=" + name).topics().get(0).reason().similarPapers())
                .isEmpty();
        Stack.problem(403, editor.send("GET", "models/" + name + "/export", null));
        Stack.problem(403, editor.send("DELETE", "models/" + name, null));
        Stack.problem(409, stack.post("/api/v1/schemes/starter/classify?model=" + name, PAPER));
    }

    @Test
    void aPublishersKafkaTopicTakesOnlyPublishedModels() throws IOException {
        String press = Stack.newId("press");
        String event = """
        {"specversion": "1.0", "id": "%s", "source": "/press", "type": "org.topicary.paper.submitted",
         "data": {"scheme": "%s", "options": {"mode": "FAST", "model": "%s"}, "paper": %s}}""";
        KafkaTopics kafka = stack.kafka();
        train();

        kafka.send("paper.submitted." + press, event.formatted("early", scheme, name, PAPER));
        assertThat(kafka.read("paper.classified." + press, "early"))
                .singleElement()
                .asString()
                .contains("not-found");
        owner.call("PUT", "models/" + name + "/published/true", null, ModelVersion.class);
        kafka.send("paper.submitted." + press, event.formatted("late", scheme, name, PAPER));

        assertThat(kafka.read("paper.classified." + press, "\"late\""))
                .last()
                .asString()
                .contains(name + "@1", TOPIC);
    }

    @Test
    void aVersionGoesIntoUseOutlivesAReleaseAndIsRolledBack() throws IOException {
        Classification untrained = classify("");
        train();
        owner.call("PUT", "models/" + name + "/published/true", null, ModelVersion.class);
        editor.call("POST", "models/" + name + "/use?expected=untrained", null, ModelUse.class);
        assertThat(train().report().figures()).map(TaggerFigures::tagger).contains(name + "@1, in use");
        Stack.problem(409, editor.send("POST", "models/" + name + "/use?expected=untrained", null));
        Stack.problem(409, owner.send("DELETE", "models/" + name, null));
        assertThat(classify("").model()).isEqualTo(name + "@1");
        assertThat(classify("&model=untrained")).isEqualTo(untrained);

        Job batch = Json.read(
                stack.post("/api/v1/schemes/" + scheme + "/batches?mode=fast", PAPER, owner.headers())
                        .body(),
                Job.class);
        Waiting.forJob(owner.api(), batch);
        assertThat(Json.read(
                        owner.send("GET", "batches/" + batch.id() + "/results", null)
                                .body(),
                        Classification.class))
                .isEqualTo(classify("", owner.headers()));

        editor.edit(scheme, ChangeAction.MERGE_INTO, TOPIC, "query processing");
        editor.release(scheme, "from-draft", false);
        assertThat(classify("").topics().get(0).label()).isEqualTo("query processing");

        owner.call("PUT", "models/" + name + "@1/threshold/0", null, ModelVersion.class);
        assertThat(classify("").topics()).hasSizeGreaterThan(4);

        stack.data(
                "mutation { useModel(id: \"untrained\", scheme: \"" + scheme + "\") { previous } }", editor.headers());
        assertThat(classify("").model()).isNull();
        assertThat(owner.call("DELETE", "models/" + name, null, ModelVersion[].class))
                .hasSize(2);
        assertThat(train().model().version()).isEqualTo(3);
    }

    @Test
    void aCollectionIsTrainedOnByGraphql() throws IOException {
        owner.upload("collections/" + name + "/papers", BodyPublishers.ofFile(PAPERS));

        String job = stack.data(
                        "mutation { trainModel(name: \"%s\", scheme: \"%s\", collection: \"%1$s\", mode: FAST) { id } }"
                                .formatted(name, scheme),
                        owner.headers())
                .at("/trainModel/id")
                .asText();
        Waiting.forJob(owner.api(), owner.get("jobs/" + job, Job.class));

        JsonNode answer = stack.data("""
                { model(id: "%s") { report { papers heldOutPapers } }
                  classify(scheme: "%s", paper: {title: "Flaky tests"}, options: {model: "%1$s"}) {
                    model topics { label reason { shares { backend } } } } }""".formatted(name, scheme), owner.headers());
        assertThat(answer.at("/model/report")
                        .valueStream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(72);
        assertThat(answer.at("/classify/topics/0/label").asText()).isEqualTo("software testing");
    }

    private ModelDetail train() throws IOException {
        return owner.upload("models/" + name + "/versions?mode=fast&scheme=" + scheme, BodyPublishers.ofFile(PAPERS))
                .resultAs(ModelDetail.class);
    }

    private Classification classify(String options, String... headers) {
        HttpResponse<String> answer = stack.post(route(options), PAPER, headers);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Json.read(answer.body(), Classification.class);
    }

    private String route(String options) {
        return "/api/v1/schemes/" + scheme + "/classify?mode=fast" + options;
    }
}
