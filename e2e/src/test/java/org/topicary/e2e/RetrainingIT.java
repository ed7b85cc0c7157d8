package org.topicary.e2e;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.model.ModelUse;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.model.Retraining;
import org.topicary.contracts.model.RetrainingResult;
import org.topicary.contracts.scheme.TopicName;

/** How a collection and a model follow each other. */
@ExtendWith(SharedStack.class)
class RetrainingIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String UNINDEXED = "id,title\nnew,Suggesting books to readers from their ratings";

    private final Stack stack;
    private final String name = Stack.newId("model");
    private final String scheme;
    private final Client owner;

    RetrainingIT(Stack stack) throws IOException {
        this.stack = stack;
        scheme = ModelIT.scheme(stack);
        owner = Client.of(stack, Stack.newId("press"), "admin");
        owner.upload(
                "models/" + name + "/versions?mode=fast&fileName=archive.csv&scheme=" + scheme,
                BodyPublishers.ofFile(ModelIT.PAPERS));
    }

    @Test
    void aCollectionFollowsTheModelInUseUnlessItPinsOne() {
        add(UNINDEXED);
        assertThat(topics()).isEmpty();

        owner.call("POST", "models/" + name + "/use", null, ModelUse.class);
        awaitTaggedBy(name + "@1");
        assertThat(topics()).containsExactly("recommender systems");
        owner.call("PUT", "models/" + name + "/threshold/0", null, ModelVersion.class);
        awaitTaggedBy(name + "@1");
        assertThat(topics()).hasSizeGreaterThan(4);

        stack.run("collection", "tag", name, scheme, "--model", "untrained").succeeded();
        assertThat(topics()).isEmpty();
        stack.run("collection", "tag", name, scheme, "--model", name).succeeded();
        owner.call("POST", "models/untrained/use?scheme=" + scheme, null, ModelUse.class);
        assertThat(tagging()).isEqualTo(new PaperCollection.Tagging(scheme, Mode.FAST, true, name + "@1", name));

        owner.call("DELETE", "models/" + name, null, ModelVersion[].class);
        assertThat(topics()).isNotEmpty();
        assertThatThrownBy(() -> add("id,title\nlate,Flaky tests"))
                .hasMessageContaining("pinned to the model '" + name + "'");
        stack.run("collection", "tag", name, scheme, "--unpin").succeeded();
        assertThat(topics()).isEmpty();
    }

    @Test
    void enoughCorrectionsTrainAVersionThatGoesIntoUse() {
        owner.call("POST", "models/" + name + "/use", null, ModelUse.class);
        add("id,title\n1,Zither tuning by ear\n2,The zither in Vienna\n3,Strings for a zither");
        assertThat(stack.run("model", "retrain", name, "--after", 3).failed()).contains("no collection");
        assertThat(stack.run("model", "retrain", name, "--after", 3, "--collection", name)
                        .succeeded())
                .contains("archive.csv", "the collection " + name, "at 3");

        for (String paper : List.of("1", "2", "3")) {
            assertThat(retraining().job()).isNull();
            stack.run("collection", "correct", name, paper, "--add", "mobile robots")
                    .succeeded();
        }

        await().atMost(PATIENCE).until(() -> retraining().outcome() != null);
        assertThat(retraining().outcome()).startsWith(name + "@2 is in use");
        assertThat(retraining().newPapers()).isZero();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                stack.post("/api/v1/schemes/" + scheme + "/classify?mode=fast&limit=1", "A zither")
                                        .body())
                        .contains(name + "@2", "mobile robots"));
    }

    @Test
    void aWorseVersionIsNotKept() throws IOException {
        // A word of each title that no other paper has. Only a model of the whole titles knows what it is about.
        var subjects = new TreeMap<String, String>();
        Files.readAllLines(ModelIT.PAPERS).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .forEach(row -> Stream.of(row[0].toLowerCase(Locale.ROOT).split(" "))
                        .filter(word -> !subjects.containsKey(word))
                        .max(comparingInt(String::length))
                        .ifPresent(word -> subjects.put(word, row[1])));
        add(subjects.entrySet().stream()
                .map(word -> word.getKey() + "," + word.getValue())
                .collect(joining("\n", "title,subjects\n", "")));
        String model = Stack.newId("model");
        owner.upload("collections/" + model + "/papers", BodyPublishers.ofFile(ModelIT.PAPERS));
        owner.upload(
                "models/" + model + "/versions?mode=fast&collection=" + model + "&scheme=" + scheme,
                BodyPublishers.noBody());
        stack.data(
                "mutation { scheduleRetraining(name: \"%s\", collections: \"%s\") { newPapers } }"
                        .formatted(model, name),
                owner.headers());

        assertThat(stack.run("model", "retrain", model).succeeded()).contains("not kept", "for " + model + "@1");
        assertThat(owner.get("models/" + model, ModelDetail.class).model().version())
                .isEqualTo(1);
    }

    @Test
    void annifsLearnFeedsTheCallersModel() {
        String documents = """
                [{"text": "Zither tuning by ear", "subjects": [{"uri": "http://example.org/mobile+robots"}, {"uri": "urn:none"}]},
                 {"text": "The zither in Vienna", "subjects": [{"uri": "http://example.org/mobile+robots"}]},
                 {"text": "Strings for a zither", "subjects": [{"uri": "http://example.org/mobile+robots"}]}, {"text": "Nothing"}]""";
        String[] headers = ArrayUtils.addAll(owner.headers(), "Content-Type", "application/json");
        HttpResponse<String> learned = stack.post("/annif/v1/projects/" + name + "/learn", documents, headers);

        assertThat(learned.statusCode()).as(learned.body()).isEqualTo(204);
        assertThat(learned.headers().allValues("Warning")).hasSize(3);
        await().atMost(PATIENCE).until(() -> retraining().newPapers() == 3);
        String job = stack.data("mutation { retrainModel(name: \"" + name + "\") { id } }", owner.headers())
                .at("/retrainModel/id")
                .asText();
        assertThat(finish(owner.get("jobs/" + job, Job.class))
                        .resultAs(RetrainingResult.class)
                        .model())
                .isEqualTo(name + "@2");

        String[] form = ArrayUtils.addAll(owner.headers(), "Content-Type", "application/x-www-form-urlencoded");
        String suggest = "/annif/v1/projects/" + name + "/suggest";
        assertThat(stack.post(suggest, "text=A+zither&limit=1", form).body()).contains("mobile robots");
        assertThat(Stack.problem(400, stack.post(suggest, "text=x&language=fi", form)))
                .contains("'fi'");
        assertThat(stack.get("/annif/v1/projects", owner.headers()).body()).contains(name);
        assertThat(stack.get("/annif/v1/projects").body()).doesNotContain(name);
        Stack.problem(404, stack.get("/annif/v1/projects/" + name));
    }

    private void add(String file) {
        owner.upload(
                "collections/" + name + "/papers?fileName=papers.csv&scheme=" + scheme, BodyPublishers.ofString(file));
    }

    private Job finish(Job job) {
        return Waiting.forJob(owner.api(), job);
    }

    private Retraining retraining() {
        return owner.get("models/" + name + "/retraining", Retraining.class);
    }

    private PaperCollection.Tagging tagging() {
        return owner.get("collections/" + name, PaperCollection.class)
                .taggings()
                .get(0);
    }

    private void awaitTaggedBy(String model) {
        assertThat(tagging().model()).isEqualTo(model);
        await().atMost(PATIENCE).until(() -> tagging().upToDate());
    }

    private List<String> topics() {
        return owner.get("collections/" + name + "/papers", PaperPage.class).papers().get(0).topics().stream()
                .map(TopicName::label)
                .toList();
    }
}
