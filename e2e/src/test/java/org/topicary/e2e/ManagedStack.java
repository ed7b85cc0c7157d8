package org.topicary.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Loopback;
import org.topicary.embedded.Postgres;
import org.topicary.embedded.Server;
import org.topicary.testing.Certificate;
import org.topicary.testing.TestData;

/**
 * The packaged programs without the launcher, on servers as a cloud provider runs them. The database takes only TLS, with a
 * certificate that nobody vouches for, and its owner does not own the schema {@code public}. The broker creates no topic.
 */
final class ManagedStack implements AutoCloseable {
    static final String OWNER = "service";

    /** For commands, as an admin, and for requests. It knows nothing of the parts. */
    final Stack stack = Stack.fresh();

    final Broker broker = new Broker(stack.folder.resolve("kafka"));
    private final String password = UUID.randomUUID().toString();
    private final Postgres postgres = new Postgres(stack.folder.resolve("postgres"), password, Stack.SERVICES);
    private final List<Process> servers = new ArrayList<>();
    private final Map<String, Integer> ports = new HashMap<>(Map.of("gateway", stack.port));
    private final Map<String, Replica> programs = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();

    ManagedStack() throws IOException {
        stack.environment.putAll(Map.of("TOPICARY_URL", stack.url(), "TOPICARY_TOKEN", stack.token("admin", "admin")));
        settings.putAll(Map.of(
                "TOPICARY_KAFKA_SERVERS",
                broker.address(),
                "TOPICARY_DATABASE_USER",
                OWNER,
                "TOPICARY_DATABASE_PASSWORD",
                password,
                "TOPICARY_DATABASE_TLS",
                "require"));
        for (String service : Stack.SERVICES) {
            ports.put(service, Loopback.freePort());
            settings.put(Replica.addressSetting(service), "http://127.0.0.1:" + ports.get(service));
        }
    }

    /** Starts the servers, and then the programs with these settings too. */
    void up(Map<String, String> further) throws Exception {
        settings.putAll(further);
        startBroker();
        startDatabase();
        await().atMost(Duration.ofMinutes(2)).until(() -> postgres.ready() && broker.ready());
        execute("postgres", "create role " + OWNER + " login password '" + password + "'");
        for (String service : Stack.SERVICES) {
            execute(service, """
                    alter database "%s" owner to %s;
                    alter schema public owner to current_user;
                    grant all on schema public to %2$s""".formatted(service, OWNER));
        }
        for (String program : Stack.PROGRAMS) {
            start(program, Map.of());
        }
        programs.values().forEach(Replica::awaitReady);
    }

    Replica program(String name) {
        return programs.get(name);
    }

    /** Starts a program at its own address, in place of the process that is there, and does not wait for it. */
    Replica start(String program, Map<String, String> further) throws IOException {
        kill(program);
        Path installed = TestData.checkout().resolve(program + "/target/quarkus-app");
        var started = new Replica(stack, program, installed, ports.get(program), command -> {
            command.environment().putAll(settings);
            command.environment().put("TOPICARY_DATABASE_URL", databaseUrl(program));
            command.environment().putAll(further);
        });
        programs.put(program, started);
        return started;
    }

    void kill(String program) {
        Replica running = programs.remove(program);
        if (running != null) {
            running.process.destroyForcibly().onExit().join();
        }
    }

    String databaseUrl(String database) {
        return postgres.url(database);
    }

    Connection asSuperuser(String database) throws SQLException {
        return DriverManager.getConnection("jdbc:" + databaseUrl(database), Postgres.USER, password);
    }

    void execute(String database, String sql) throws SQLException {
        try (Connection connection = asSuperuser(database);
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    long count(String database, String from) throws SQLException {
        try (Connection connection = asSuperuser(database);
                var statement = connection.createStatement();
                var rows = statement.executeQuery("select count(*) from " + from)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    @Override
    public void close() {
        Stack.PROGRAMS.forEach(this::kill);
        servers.forEach(Process::destroy);
        servers.forEach(server -> server.onExit().join());
    }

    /** The tests' own class path has no broker. */
    private void startBroker() throws IOException {
        ProcessBuilder command = broker.prepare();
        command.command()
                .set(
                        command.command().indexOf("-cp") + 1,
                        TestData.checkout().resolve("cli/target/app/cli.jar").toString());
        Files.writeString(
                stack.folder.resolve("kafka/server.properties"),
                "auto.create.topics.enable=false\n",
                StandardOpenOption.APPEND);
        run(broker, command);
    }

    private void startDatabase() throws Exception {
        Certificate certificate = Certificate.create(stack.folder, password);
        ProcessBuilder command = postgres.prepare();
        certificate.requireOfPostgres(stack.folder.resolve("postgres/data"));
        run(postgres, command);
    }

    private void run(Server server, ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true)
                .redirectOutput(stack.folder.resolve(server.name() + ".log").toFile())
                .start();
        servers.add(process);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    }
}
