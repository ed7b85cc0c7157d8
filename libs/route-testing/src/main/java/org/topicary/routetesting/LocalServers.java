package org.topicary.routetesting;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.commons.io.FileUtils;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Loopback;
import org.topicary.embedded.Postgres;
import org.topicary.embedded.Server;
import org.topicary.testing.ShortLivedJvm;

/**
 * Starts PostgreSQL and Kafka for the service under test, as the local stack starts them. The other services are down:
 * their addresses are ports on loopback that nothing listens on. The servers' logs are in {@code target/servers}.
 */
public class LocalServers implements QuarkusTestResourceLifecycleManager {
    private static final String DATABASE = "test";

    final Path folder = Path.of("target", "servers").toAbsolutePath();
    private final String password = UUID.randomUUID().toString();
    final Postgres postgres =
            new Postgres(folder.resolve("postgres"), password, List.of(DATABASE, OntologyProcess.NAME));
    private final Broker kafka = new Broker(folder.resolve("kafka"));
    private final Deque<Process> processes = new ConcurrentLinkedDeque<>();

    @Override
    public final Map<String, String> start() {
        FileUtils.deleteQuietly(folder.toFile());
        try {
            Files.createDirectories(folder);
            Process broker = launch(kafka);
            awaitReady(postgres, launch(postgres));
            int port = Loopback.freePort();
            var settings = new HashMap<>(sharedSettings());
            startOtherServices(settings, port);
            awaitReady(kafka, broker);
            settings.putAll(Map.of(
                    "topicary.database.url",
                    postgres.url(DATABASE),
                    "topicary.cache",
                    folder.resolve("cache").toString(),
                    "quarkus.http.test-host",
                    Loopback.HOST,
                    ApiCaller.PORT,
                    String.valueOf(port),
                    "quarkus.log.level",
                    "ERROR"));
            return settings;
        } catch (IOException | InterruptedException | RuntimeException e) {
            stop();
            throw new IllegalStateException("The servers did not start. Their logs are in " + folder, e);
        }
    }

    /** Their data is of no use any more, so they are not given the time to save it. PostgreSQL's children follow it. */
    @Override
    public final void stop() {
        processes.forEach(Process::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }

    /** Starts them, and puts their addresses into the settings. Here, the service under test is ontology-service. */
    void startOtherServices(Map<String, String> settings, int port) throws IOException, InterruptedException {
        settings.put(ApiCaller.ONTOLOGY, url(port));
    }

    final Process launch(Server server) throws IOException, InterruptedException {
        ProcessBuilder command = server.prepare();
        command.environment().put("JAVA_TOOL_OPTIONS", ShortLivedJvm.OPTIONS);
        Process process = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve(server.name() + ".log").toFile())
                .start();
        processes.push(process);
        return process;
    }

    static void awaitReady(Server server, Process process) {
        Patience.await(server.name())
                .failFast(server.name() + " has stopped", () -> !process.isAlive())
                .until(server::ready);
    }

    static String url(int port) {
        return "http://" + Loopback.HOST + ":" + port;
    }

    private Map<String, String> sharedSettings() throws IOException {
        var settings = new HashMap<>(TestTokens.settings(folder));
        settings.put("topicary.host", Loopback.HOST);
        settings.put("topicary.database.password", password);
        settings.put(ApiCaller.KAFKA, kafka.address());
        for (String service : List.of("classifier", "feedback", "mapping")) {
            settings.put("topicary.services." + service, url(Loopback.freePort()));
        }
        return settings;
    }
}
