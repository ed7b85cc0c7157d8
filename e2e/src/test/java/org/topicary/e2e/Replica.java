package org.topicary.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** One more process of a service, joined to a running stack by its settings alone. */
final class Replica implements AutoCloseable {
    private final int port = Stack.freePort();
    private final Process process;

    Replica(Stack stack, String service) throws IOException {
        this(stack, service, Map.of());
    }

    Replica(Stack stack, String service, Map<String, String> settings) throws IOException {
        Path log = stack.file("replica.log", "");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                stack.folder.resolve("programs/" + service + "/quarkus-run.jar").toString());
        command.environment()
                .putAll(Map.of(
                        "TOPICARY_HOST",
                        "127.0.0.1",
                        "TOPICARY_PORT",
                        String.valueOf(port),
                        "TOPICARY_CACHE",
                        stack.folder.resolve("cache").resolve(service).toString(),
                        "TOPICARY_AUTH_KEYS",
                        "file:" + stack.keys().publicKeyFile(),
                        "TOPICARY_KAFKA_SERVERS",
                        stack.address("kafka"),
                        "TOPICARY_SERVICES_ONTOLOGY",
                        stack.url("ontology-service"),
                        "TOPICARY_DATABASE_URL",
                        "postgresql://" + stack.address("postgres") + "/" + service,
                        "TOPICARY_DATABASE_PASSWORD",
                        Files.readString(stack.folder.resolve("secrets/database-password"))));
        command.environment().putAll(settings);
        command.environment().putAll(SharedStack.LAZY_VECTORS);
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(Duration.ofMinutes(3))
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> stack.get(url() + "/q/health/ready").statusCode() == 200);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
