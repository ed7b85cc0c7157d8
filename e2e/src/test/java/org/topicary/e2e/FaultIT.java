package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.status.ServiceStatus;

/**
 * Kills each part in turn, freezes two and fills the disk, all under load and with two replicas of two services.
 * {@code -Dfault.rounds=N} goes round N times.
 */
@RunsFirst
@Order(SpareStack.LAST + 3)
@ExtendWith(SharedStack.class)
class FaultIT {
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final String CLASSIFIER = "classifier-service";
    private static final String CONSUMED = "topicary_papers_consumed_total";
    private static final String ACROSS_SERVICES = """
            { scheme(id: "starter") { topic(label: "ray tracing") { label mappings { label } } }
              mappings { source }
              classify(scheme: "starter", paper: {title: "Ray tracing"}, options: {mode: FAST}) { topics { label } } }""";

    private final Stack stack;
    private final Optional<Disk> disk;

    FaultIT(InstalledStack installed) {
        this.stack = installed.stack();
        this.disk = installed.disk();
    }

    @Test
    void nothingAcknowledgedIsLostOrDoneTwiceAndEverythingRecoversUnaided(@TempDir Path temporary) throws Exception {
        try (var classifier = new Replica(stack, CLASSIFIER, FaultIT::delayShutdown);
                var ontology = new Replica(stack, "ontology-service", command -> useOwnCache(command, temporary));
                var gateway = new Replica(
                        stack,
                        "gateway",
                        Map.of(
                                "TOPICARY_SERVICES_CLASSIFIER",
                                classifier.url(),
                                "TOPICARY_SERVICES_ONTOLOGY",
                                ontology.url()))) {
            classifier.awaitReady();
            ontology.awaitReady();
            var users = new Workload(stack, List.of(stack.url(), gateway.url()));
            try {
                await().atMost(PATIENCE).until(() -> stack.metric(classifier.url(), CONSUMED) > 0);
                for (int round = 0; round < Integer.getInteger("fault.rounds", 1); round++) {
                    killTheClassifierUnderACommand();
                    kill("ontology-service", users, () -> assertOnlyMisses("ontology-service", "/classify/topics"));
                    kill(
                            "feedback-service",
                            users,
                            () -> assertThat(stack.run("status").failed()).contains("feedback-service.log"));
                    kill(
                            "mapping-service",
                            users,
                            () -> assertOnlyMisses("mapping-service", "/scheme/topic", "/classify/topics"));
                    kill("gateway", users, () -> {});
                    kill(
                            "kafka",
                            users,
                            () -> assertThat(stack.data(ACROSS_SERVICES)).isNotEmpty());
                    kill("postgres", users, this::assertTags);
                    users.awaitProgress();
                    freezeTheDatabaseAndAService();
                    users.awaitProgress();
                    if (disk.isPresent()) {
                        fill(disk.get());
                    } else {
                        System.err.println("No disk was filled: mounting one takes root on Linux.");
                    }
                }
                users.awaitProgress();
            } finally {
                users.stop();
            }

            users.assertAllWasDoneOnce();
            System.out.println("Through the faults came " + users + ".");
            stack.run("status").succeeded();
            await().atMost(PATIENCE)
                    .until(() -> served(ontology.url()).equals(served(stack.url(CLASSIFIER)))
                            && served(classifier.url()).equals(served(stack.url("ontology-service"))));
            assertThat(Stack.SERVICES)
                    .allSatisfy(service -> assertThat(stack.log(service).lines())
                            // A service that was frozen has lost its place in its consumer group, and says so.
                            .filteredOn(line -> !line.contains("CommitFailedException"))
                            .noneMatch(line -> line.contains("\"Fault ")
                                    || line.contains("at org.apache.kafka")
                                    || line.contains("EntityManager is closed")));
            assertThat(stack.folder.resolve("programs/" + CLASSIFIER + "/tmp"))
                    .isDirectoryNotContaining("glob:**onnxruntime*");
            assertThat(temporary.resolve("topicary-ontology-service"))
                    .isDirectoryRecursivelyContaining("glob:**.snapshot-*");
            assertServesAModelThatGoesIntoUse(classifier);
            assertFinishesItsRequestWhenStopped(classifier);
        }
    }

    private void assertServesAModelThatGoesIntoUse(Replica classifier) {
        String scheme = ModelIT.scheme(stack);
        String model = Stack.newId("model");
        stack.run("model", "train", model, "--scheme", scheme, "--mode", "fast", ModelIT.PAPERS)
                .succeeded();
        stack.run("model", "use", model).succeeded();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(stack.post(
                                        classifier.url() + "/api/v1/schemes/" + scheme + "/classify?mode=fast",
                                        "Flaky tests")
                                .body())
                        .contains(model + "@1"));
    }

    private void kill(String part, Workload users, Runnable whileDown) {
        users.awaitProgress();
        kill(part, whileDown);
    }

    private void kill(String part, Runnable whileDown) {
        int deaths = stack.part(part).path("deaths").asInt();
        ProcessHandle process = stack.process(part);
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        whileDown.run();
        await().atMost(PATIENCE)
                .until(
                        () -> stack.part(part),
                        now -> now.path("deaths").asInt() > deaths
                                && now.path("ready").asBoolean());
    }

    /** Both at once, to save time. A command that meets the hang waits it out. */
    private void freezeTheDatabaseAndAService() throws Exception {
        Client admin = Client.of(stack, "ops", "admin");
        String comment = Stack.newId("patient");
        Path said = stack.file("said", "");
        Process command;
        signal("STOP", "postgres", "mapping-service");
        try {
            var status = CompletableFuture.supplyAsync(() -> stack.run("status"), work -> new Thread(work).start());
            assertThat(Client.atOnce(Stream.of("collections", "me/contributions", "conferences", "mappings", "backup")
                            .<Supplier<HttpResponse<String>>>map(path -> () -> admin.send("GET", path, null))
                            .toList()))
                    .containsOnly(503);
            assertOnlyMisses("mapping-service", "/scheme/topic", "/classify/topics");
            assertThat(status.join().failed())
                    .contains("postgres.log", "mapping-service.log")
                    .doesNotContain("gateway.log");
            assertThat(admin.get("status", ServiceStatus[].class))
                    .allSatisfy(service -> assertThat(service.trouble()).contains("is not answering"));

            command = stack.command("comment", "starter", comment)
                    .redirectError(said.toFile())
                    .start();
            await().atMost(PATIENCE)
                    .until(() -> Files.readString(said).contains("waiting: The database is not answering"));
        } finally {
            signal("CONT", "postgres", "mapping-service");
        }
        assertThat(command.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        assertThat(command.exitValue()).as(Files.readString(said)).isZero();
        assertThat(admin.send("GET", "schemes/starter/feedback", null).body()).containsOnlyOnce(comment);
    }

    /** The children are listed once their parent can make no more. */
    private void signal(String signal, String... parts) throws Exception {
        for (String part : parts) {
            ProcessHandle process = stack.process(part);
            signal(signal, Stream.of(process));
            signal(signal, process.descendants());
        }
    }

    private static void signal(String signal, Stream<ProcessHandle> processes) throws Exception {
        String ids = processes.map(process -> " " + process.pid()).collect(joining());
        new ProcessBuilder("sh", "-c", "kill -s " + signal + ids).start().waitFor();
    }

    /** A part is killed too, so that the supervisor has a state to write and a part to start. */
    private void fill(Disk disk) throws IOException {
        String[] publisher = stack.as("press", "publisher");
        ProcessHandle broker = stack.process("kafka");
        try {
            disk.fill();
            broker.destroyForcibly();
            HttpResponse<String> refusal = await().atMost(PATIENCE)
                    .until(
                            () -> stack.post(
                                    "/api/v1/schemes/starter/batches?mode=fast", BatchIT.papers(5000), publisher),
                            answer -> answer.statusCode() != 202);
            assertThat(Stack.problem(503, refusal)).contains("disk is full");
            assertThat(stack.run("status").failed()).contains("The disk that holds " + stack.folder + " is full");
            assertTags();
        } finally {
            disk.makeRoom();
        }
        await().atMost(PATIENCE)
                .until(() -> stack.part("kafka").at("/process/pid").asLong() != broker.pid()
                        && stack.state().findValues("ready").stream().allMatch(JsonNode::asBoolean));
    }

    private void killTheClassifierUnderACommand() throws Exception {
        int count = 15_000;
        Path output = stack.file("results", "");
        Process command = stack.command(
                        "classify",
                        stack.file("papers.jsonl", BatchIT.papers(count)),
                        "--scheme",
                        "starter",
                        "--mode",
                        "fast",
                        "--format",
                        "jsonl")
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        await().atMost(PATIENCE).until(() -> Files.size(output) > 0);
        kill(CLASSIFIER, () -> {
            assertThat(command.isAlive()).isTrue();
            assertOnlyMisses(CLASSIFIER, "/scheme/topic");
        });

        assertThat(command.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        assertThat(command.exitValue()).isZero();
        List<String> results = Files.readAllLines(output);
        assertThat(results)
                .map(line ->
                        Integer.valueOf(Json.read(line, Classification.class).id()))
                .isEqualTo(IntStream.range(0, count).boxed().toList());
        assertThat(results.get(0)).isEqualTo(assertTags());
    }

    private void assertOnlyMisses(String service, String... answered) {
        JsonNode answer = stack.graphql(ACROSS_SERVICES);
        assertThat(answer.path("errors")).isNotEmpty().allSatisfy(error -> {
            assertThat(error.path("message").asText()).contains(service);
            assertThat(error.at("/extensions/code").asText()).isEqualTo("unavailable");
        });
        assertThat(answered)
                .as(answer.toString())
                .noneMatch(field -> answer.at("/data" + field).isEmpty());
    }

    private String assertTags() {
        HttpResponse<String> answer = stack.post("/api/v1/schemes/starter/classify?mode=fast", BatchIT.paper(0));
        assertThat(answer.body()).contains("link prediction");
        return answer.body();
    }

    private JsonNode served(String service) {
        return Stack.json(stack.get(service + "/internal/status")).path("releases");
    }

    /** As in a container, where only the temporary folder can be written to. */
    private static void useOwnCache(ProcessBuilder command, Path temporary) {
        command.environment().remove("TOPICARY_CACHE");
        command.command().add(1, "-Djava.io.tmpdir=" + temporary);
    }

    /** As in k8s/. Without a delay, a program may be gone before anybody has seen that it is not ready. */
    private static void delayShutdown(ProcessBuilder command) {
        command.environment().put("TOPICARY_SHUTDOWN_DELAY", "5s");
    }

    private void assertFinishesItsRequestWhenStopped(Replica replica) throws IOException {
        byte[] paper = BatchIT.paper(0).getBytes(UTF_8);
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(replica.url()).getPort())) {
            socket.setSoTimeout((int) PATIENCE.toMillis());
            var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            socket.getOutputStream()
                    .write(
                            "POST /api/v1/schemes/starter/classify?mode=fast HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(paper.length)
                                    .getBytes(UTF_8));
            assertThat(answer.readLine() + answer.readLine()).contains("100 Continue");

            replica.process.destroy();
            await().atMost(PATIENCE)
                    .ignoreExceptionsInstanceOf(AssertionError.class)
                    .until(() -> stack.get(replica.url() + "/q/health/ready").statusCode() == 503);
            socket.getOutputStream().write(paper);

            assertThat(answer.lines()
                            .filter(line -> !line.isEmpty() && !line.contains("100 Continue"))
                            .findFirst())
                    .contains("HTTP/1.1 200 OK");
        }
    }
}
