package org.topicary.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.awaitility.Awaitility;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Loopback;
import org.topicary.embedded.Postgres;
import org.topicary.embedded.Server;
import org.topicary.platform.backup.PartResource;
import org.topicary.testing.Certificate;

/**
 * Starts PostgreSQL and Kafka as the local stack does, but set up as managed ones are. The service must reach them by TLS,
 * with a password. The broker creates no topic by itself, and the database's owner does not own the schema {@code public}.
 */
public class RealServers implements QuarkusTestResourceLifecycleManager {
    private final Path folder = Path.of("target", "servers").toAbsolutePath();
    private final String password = UUID.randomUUID().toString();
    private final List<Process> processes = new ArrayList<>();
    private HttpServer decider;

    @Override
    public Map<String, String> start() {
        FileUtils.deleteQuietly(folder.toFile());
        var postgres = new Postgres(folder.resolve("postgres"), password, List.of("test"));
        var kafka = new Broker(folder.resolve("kafka"));
        String secureKafka = Loopback.HOST + ":" + Loopback.freePort();
        try {
            Certificate certificate = Certificate.create(folder, password);
            start(kafka, secureKafka, certificate);
            start(postgres, certificate);
            Awaitility.await().atMost(Duration.ofMinutes(2)).until(() -> postgres.ready() && kafka.ready());
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.address()))) {
                var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
                admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion("test", scram, password)))
                        .all()
                        .get();
            }
            String superuser = "jdbc:" + postgres.url("test") + "?user=" + Postgres.USER + "&password=" + password;
            try (var connection = DriverManager.getConnection(superuser);
                    var statement = connection.createStatement()) {
                statement.execute("""
                        create role service login password '%s';
                        alter database test owner to service;
                        alter schema public owner to current_user;
                        grant all on schema public to service""".formatted(password));
            }
            var settings = new HashMap<>(Map.of(
                    "test.superuser", superuser,
                    "topicary.database.user", "service",
                    "topicary.database.url", postgres.url("test"),
                    "topicary.database.password", password,
                    "topicary.database.tls", "verify-full",
                    "topicary.database.ca", certificate.pem().toString(),
                    "topicary.cache", folder.resolve("cache").toString(),
                    "topicary.services.ontology", startDecider(),
                    "test.open-broker", kafka.address()));
            settings.putAll(Map.of(
                    "topicary.kafka.servers",
                    secureKafka,
                    "kafka.security.protocol",
                    "SASL_SSL",
                    "kafka.sasl.mechanism",
                    "SCRAM-SHA-512",
                    "kafka.sasl.jaas.config",
                    "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"test\" password=\""
                            + password + "\";",
                    "kafka.ssl.truststore.type",
                    "PEM",
                    "kafka.ssl.truststore.location",
                    certificate.pem().toString()));
            return settings;
        } catch (IOException | InterruptedException | GeneralSecurityException | ExecutionException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void stop() {
        processes.forEach(Process::destroy);
        processes.forEach(process -> process.onExit().join());
        decider.stop(0);
    }

    private void start(Broker kafka, String address, Certificate certificate) throws IOException {
        ProcessBuilder command = kafka.prepare();
        Path file = folder.resolve("kafka/server.properties");
        Files.writeString(
                file,
                Files.readString(file).replace("\nlisteners=", "\nlisteners=SASL_SSL://" + address + ",")
                        + """
                listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
                auto.create.topics.enable=false
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                ssl.keystore.location=%s
                ssl.keystore.password=%s
                """.formatted(certificate.store(), password));
        run(kafka, command);
    }

    private void start(Postgres postgres, Certificate certificate) throws IOException, InterruptedException {
        ProcessBuilder command = postgres.prepare();
        certificate.requireOfPostgres(folder.resolve("postgres/data"));
        run(postgres, command);
    }

    private void run(Server server, ProcessBuilder command) throws IOException {
        processes.add(command.redirectErrorStream(true)
                .redirectOutput(folder.resolve(server.name() + ".log").toFile())
                .start());
    }

    /** Stands for ontology-service, which has decided the restores whose ids begin with a d. */
    private String startDecider() throws IOException {
        decider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        decider.createContext(PartResource.RESTORES, exchange -> {
            boolean decided = exchange.getRequestURI().getPath().contains("restores/d");
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write((decided ? "\"DONE\"" : "\"STAGED\"").getBytes(UTF_8));
            exchange.close();
        });
        decider.start();
        return "http://127.0.0.1:" + decider.getAddress().getPort();
    }
}
