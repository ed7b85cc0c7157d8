package org.topicary.cli.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.topicary.cli.local.LocalKeys;
import org.topicary.cli.local.StackFolder;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Loopback;
import org.topicary.embedded.Postgres;

/** What a local stack is made of, and how its parts find each other. Only the public port is fixed. */
record StackPlan(Postgres postgres, Broker kafka, List<Program> programs) {
    private static final String GATEWAY = "gateway";

    static StackPlan of(StackFolder folder, int publicPort) throws IOException {
        List<String> services =
                Program.NAMES.stream().filter(name -> !name.equals(GATEWAY)).toList();
        String password =
                folder.secret("database-password", () -> UUID.randomUUID().toString());
        var postgres = new Postgres(folder.path().resolve("postgres"), password, services);
        var kafka = new Broker(folder.path().resolve("kafka"));

        var ports = new HashMap<>(Map.of(GATEWAY, publicPort));
        var shared = new HashMap<>(Map.of(
                "TOPICARY_HOST",
                Loopback.HOST,
                "TOPICARY_KAFKA_SERVERS",
                kafka.address(),
                "TOPICARY_AUTH_KEYS",
                "file:" + LocalKeys.of(folder).publicKeyFile()));
        for (String service : services) {
            ports.put(service, Loopback.freePort());
            shared.put(
                    "TOPICARY_SERVICES_" + service.replace("-service", "").toUpperCase(Locale.ROOT),
                    "http://" + Loopback.HOST + ":" + ports.get(service));
        }

        var programs = new ArrayList<Program>();
        for (String name : Program.NAMES) {
            int port = requireNonNull(ports.get(name));
            var settings = new HashMap<>(shared);
            settings.put("TOPICARY_PORT", String.valueOf(port));
            settings.put(
                    "TOPICARY_SHRINK_WHEN_IDLE", System.getenv().getOrDefault("TOPICARY_SHRINK_WHEN_IDLE", "true"));
            if (services.contains(name)) {
                settings.put("TOPICARY_DATABASE_URL", postgres.url(name));
                settings.put("TOPICARY_DATABASE_PASSWORD", password);
                settings.put("TOPICARY_DATABASE_TLS", System.getenv().getOrDefault("TOPICARY_DATABASE_TLS", "disable"));
                settings.put(
                        "TOPICARY_CACHE",
                        folder.path().resolve("cache").resolve(name).toString());
            }
            programs.add(new Program(name, port, folder, settings));
        }
        return new StackPlan(postgres, kafka, programs);
    }
}
