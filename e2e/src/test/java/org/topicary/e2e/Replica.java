package org.topicary.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.topicary.embedded.Loopback;
import org.topicary.testing.ShortLivedJvm;

/** One more process of a program, joined to a running stack by its settings alone. */
final class Replica implements AutoCloseable {
    final Process process;

    private final Stack stack;
    private final int port;
    private final Path log;

    Replica(Stack stack, String program, Map<String, String> settings) throws IOException {
        this(stack, program, command -> command.environment().putAll(settings));
        awaitReady();
    }

    /** This one does not wait until it is ready. */
    Replica(Stack stack, String program, Consumer<ProcessBuilder> adjust) throws IOException {
        this(
                stack,
                program,
                stack.folder.resolve("programs/" + program),
                Loopback.freePort(),
                joining(stack, program).andThen(adjust));
    }

    /** Nor does this one, which takes only its keys and a place for its files from the stack's folder. */
    Replica(Stack stack, String program, Path installed, int port, Consumer<ProcessBuilder> adjust) throws IOException {
        this.stack = stack;
        this.port = port;
        log = stack.file(program + ".log", "");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-jar",
                installed.resolve("quarkus-run.jar").toString());
        Map<String, String> settings = command.environment();
        settings.keySet().removeIf(name -> name.startsWith("TOPICARY_"));
        settings.putAll(Map.of(
                "TOPICARY_HOST",
                "127.0.0.1",
                "TOPICARY_PORT",
                String.valueOf(port),
                "TOPICARY_CACHE",
                stack.folder.resolve("cache").resolve(program).toString(),
                "TOPICARY_AUTH_KEYS",
                "file:" + stack.keys().publicKeyFile()));
        settings.putAll(SharedStack.SETTINGS);
        settings.put("JAVA_TOOL_OPTIONS", ShortLivedJvm.OPTIONS);
        adjust.accept(command);
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** The name of the setting that has a service's address. */
    static String addressSetting(String service) {
        return "TOPICARY_SERVICES_" + service.replace("-service", "").toUpperCase(Locale.ROOT);
    }

    private static Consumer<ProcessBuilder> joining(Stack stack, String program) throws IOException {
        var settings = new HashMap<>(Map.of(
                "TOPICARY_KAFKA_SERVERS", stack.address("kafka"),
                "TOPICARY_DATABASE_URL", stack.databaseUrl(program),
                "TOPICARY_DATABASE_PASSWORD", stack.databasePassword()));
        Stack.SERVICES.forEach(service -> settings.put(addressSetting(service), stack.url(service)));
        return command -> command.environment().putAll(settings);
    }

    void awaitReady() {
        await().atMost(Duration.ofMinutes(3))
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> stack.get(url() + "/q/health/ready").statusCode() == 200);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
