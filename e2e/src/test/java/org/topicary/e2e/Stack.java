package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.topicary.cli.Topicary;
import org.topicary.cli.local.LocalKeys;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Invocation;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;
import org.topicary.testing.Fixtures;
import org.topicary.testing.KafkaTopics;
import org.topicary.testing.ShortLivedJvm;
import org.topicary.testing.TestData;

/** A packaged stack, driven as users drive it: by the {@code topicary} command and over HTTP. */
final class Stack implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("ontology-service", "classifier-service", "feedback-service", "mapping-service");
    static final List<String> PROGRAMS =
            Stream.concat(Stream.of("gateway"), SERVICES.stream()).toList();
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final Duration COMMAND_PATIENCE = Duration.ofMinutes(6);

    final Path folder;
    final int port;
    final Map<String, String> environment = new HashMap<>();
    Path home = TestData.checkout();
    boolean shortLived = true;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    /** What a command did. */
    record Run(int status, String out, String err) {
        String succeeded() {
            assertThat(status).as(err).isZero();
            assertThat(err).doesNotContain("warning: The unknown");
            return out;
        }

        String failed() {
            assertThat(status).as(out).isNotZero();
            return err;
        }
    }

    Stack(Path folder, int port) {
        this.folder = folder;
        this.port = port;
    }

    static Stack fresh() throws IOException {
        return new Stack(Files.createTempDirectory(TestData.checkout().resolve("e2e/target"), "stack"), freePort());
    }

    static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String newId(String prefix) {
        return Fixtures.newId(prefix);
    }

    Run up() {
        return runScript("up", "--detach", "--port", port);
    }

    ProcessBuilder command(Object... arguments) {
        var command = new ProcessBuilder(home.resolve("topicary").toString()).directory(home.toFile());
        Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
        command.environment().keySet().removeIf(name -> name.startsWith("TOPICARY_"));
        command.environment().put("TOPICARY_DATA", folder.toString());
        if (shortLived && arguments[0].equals("up")) {
            command.environment().put("JAVA_TOOL_OPTIONS", ShortLivedJvm.OPTIONS);
        }
        command.environment().putAll(environment);
        return command;
    }

    /** Runs a command in this JVM. Paths must be absolute. */
    Run run(Object... arguments) {
        var variables = new HashMap<>(Map.of("TOPICARY_DATA", folder.toString()));
        variables.putAll(environment);
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] typed = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int status = assertTimeoutPreemptively(
                COMMAND_PATIENCE,
                () -> Invocation.of(variables, out, err).call(() -> Topicary.run(typed)),
                () -> "topicary " + List.of(typed) + " did not end: " + err.toString(UTF_8));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command as a process of the script, for the tests of the script, the launcher and the packaged jar. */
    Run runScript(Object... arguments) {
        try {
            Path out = file("out", "");
            Path err = file("err", "");
            Process process = command(arguments)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(COMMAND_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroy();
                throw new AssertionError("topicary " + List.of(arguments) + " did not end: " + Files.readString(err));
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Writes a scratch file. */
    Path file(String name, String content) throws IOException {
        return Files.writeString(Files.createTempDirectory(folder, "scratch").resolve(name), content);
    }

    String token(String user, String role) {
        return tokens.computeIfAbsent(
                user + " " + role, first -> keys().token(user, List.of(role), Duration.ofDays(1)));
    }

    LocalKeys keys() {
        try {
            return LocalKeys.of(new StackFolder(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads the official CSO as {@code cso} unless it is there, and skips the calling test if there is no data. */
    synchronized void needCso() {
        Path file = TestData.file("schemes/CSO.3.5.csv.zip");
        if (get("/api/v1/schemes/cso").statusCode() != 200) {
            run("load", file, "--as", "cso").succeeded();
        }
    }

    /** Adds the ACM proceedings as the admin's collection {@code acm}, under CSO, unless they are there. */
    synchronized void needProceedings() {
        needCso();
        if (get("/api/v1/collections/acm", as("admin", "admin")).statusCode() != 200) {
            assertThat(run(
                                    "collection",
                                    "add",
                                    "acm",
                                    TestData.file("collections/acm-proceedings.tar.gz"),
                                    "--scheme",
                                    "cso")
                            .succeeded())
                    .contains("47,439 papers added");
        }
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    /** The address of a part's own port. */
    String url(String part) {
        return "http://" + address(part);
    }

    String address(String part) {
        return "127.0.0.1:" + part(part).path("port").asInt();
    }

    String databaseUrl(String service) {
        return "postgresql://" + address("postgres") + "/" + service;
    }

    String databasePassword() throws IOException {
        return Files.readString(folder.resolve("secrets/database-password"));
    }

    KafkaTopics kafka() {
        return new KafkaTopics(address("kafka"));
    }

    /** The sum of a program's series whose names and tags match the pattern. */
    double metric(String url, String pattern) {
        return get(url + "/q/metrics")
                .body()
                .lines()
                .filter(line -> line.matches(pattern + ".*"))
                .map(line -> line.replaceFirst(
                        " # \\{.*", "")) // An exemplar follows the value once a trace has been sampled.
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    String log(String part) {
        try {
            return Files.readString(folder.resolve("logs/" + part + ".log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode state() {
        try {
            return Json.MAPPER.readTree(folder.resolve("stack.json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode part(String name) {
        return state().path("parts")
                .valueStream()
                .filter(part -> part.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    ProcessHandle process(String part) {
        return ProcessHandle.of(part(part).at("/process/pid").asLong()).orElseThrow();
    }

    /** The supervisor and everything that it has started. */
    List<ProcessHandle> processes() {
        return ProcessHandle.of(state().at("/supervisor/pid").asLong()).stream()
                .filter(supervisor -> supervisor.info().commandLine().orElse("").contains(folder.toString()))
                .flatMap(supervisor -> Stream.concat(Stream.of(supervisor), supervisor.descendants()))
                .toList();
    }

    /** A process that has ended and waits to be reaped has no command. */
    static boolean running(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** The address is a path on the gateway or a whole URL. Headers come as names and values in turn. */
    HttpResponse<String> get(String address, String... headers) {
        return send(request(address, headers));
    }

    HttpResponse<String> post(String address, String body, String... headers) {
        return send(request(address, headers).POST(BodyPublishers.ofString(body)));
    }

    JsonNode graphql(String query, String... headers) {
        var body = BodyPublishers.ofString(Json.write(Map.of("query", query)));
        return json(send(request("/graphql", headers)
                .header("Content-Type", "application/json")
                .POST(body)));
    }

    /** The data of a query that must have no error. */
    JsonNode data(String query, String... headers) {
        JsonNode answer = graphql(query, headers);
        assertThat(answer.path("errors")).isEmpty();
        return answer.path("data");
    }

    String[] as(String user, String role) {
        return new String[] {"Authorization", "Bearer " + token(user, role)};
    }

    HttpRequest.Builder request(String address, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(address.startsWith("/") ? url() + address : address))
                .timeout(Duration.ofMinutes(2));
        return headers.length == 0 ? request : request.headers(headers);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Hangs up without reading the body, which may be large. */
    static int status(HttpRequest.Builder request) {
        try {
            var response = HTTP.send(request.build(), BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static JsonNode json(HttpResponse<String> response) {
        return Json.read(response.body(), JsonNode.class);
    }

    /** Checks that the response is a problem with this status, and gives its detail. */
    static String problem(int status, HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith(Problem.MEDIA_TYPE);
        return json(response).path("detail").asText();
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    @Override
    public void close() {
        List<ProcessHandle> processes = Files.exists(folder.resolve("stack.json")) ? processes() : List.of();
        run("down").succeeded();
        assertThat(processes).noneMatch(Stack::running);
    }
}
