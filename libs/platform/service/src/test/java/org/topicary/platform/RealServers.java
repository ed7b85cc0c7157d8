package org.topicary.platform;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.awaitility.Awaitility;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Postgres;
import org.topicary.embedded.Server;

/** Starts PostgreSQL and Kafka for a test, as the local stack does. */
public class RealServers implements QuarkusTestResourceLifecycleManager {
    private final Path folder = Path.of("target", "servers").toAbsolutePath();
    private final List<Process> processes = new ArrayList<>();

    @Override
    public Map<String, String> start() {
        FileUtils.deleteQuietly(folder.toFile());
        String password = UUID.randomUUID().toString();
        var postgres = new Postgres(folder.resolve("postgres"), password, List.of("test"));
        var kafka = new Broker(folder.resolve("kafka"));
        try {
            for (Server server : List.of(kafka, postgres)) {
                processes.add(server.prepare()
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve(server.name() + ".log").toFile())
                        .start());
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        Awaitility.await().atMost(Duration.ofMinutes(2)).until(() -> postgres.ready() && kafka.ready());
        return Map.of(
                "topicary.database.url", postgres.url("test"),
                "topicary.database.password", password,
                "topicary.kafka.servers", kafka.address(),
                "topicary.cache", folder.resolve("cache").toString());
    }

    @Override
    public void stop() {
        processes.forEach(Process::destroy);
        processes.forEach(process -> process.onExit().join());
    }
}
