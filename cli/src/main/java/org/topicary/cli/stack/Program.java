package org.topicary.cli.stack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topicary.cli.local.StackFolder;
import org.topicary.embedded.Jvm;
import org.topicary.embedded.Loopback;
import org.topicary.embedded.Server;

/** One of the five packaged Quarkus programs. */
record Program(String name, int port, StackFolder folder, Map<String, String> settings) implements Server {
    static final List<String> NAMES =
            List.of("ontology-service", "classifier-service", "feedback-service", "mapping-service", "gateway");
    private static final Set<String> MOSTLY_WAITING = Set.of("feedback-service", "mapping-service");

    /** The settings go by environment, where other users cannot read them. Those of the user are inherited. */
    @Override
    public ProcessBuilder prepare() throws IOException {
        Path temporary = Files.createDirectories(folder.program(name).resolve("tmp"));
        var arguments = new ArrayList<>(List.of(
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                folder.logs().relativize(jar(folder, name)).toString()));
        if (MOSTLY_WAITING.contains(name)) {
            arguments.add(0, Jvm.QUICK_COMPILER_ONLY);
            arguments.addAll(0, Jvm.TIGHT_HEAP);
        } else {
            if (name.equals("classifier-service")) {
                arguments.addAll(0, Jvm.OPTIMISE_HOTTEST_ONLY);
            }
            arguments.addAll(0, Jvm.COMPILE_LATER);
        }
        String heap = requireNonNullElse(System.getenv("TOPICARY_HEAP"), name.equals("gateway") ? "1g" : "3g");
        ProcessBuilder process = Jvm.command(heap, arguments);
        process.environment().putAll(settings);
        return process;
    }

    static Path jar(StackFolder folder, String name) {
        return folder.program(name).resolve("quarkus-run.jar");
    }

    boolean hasDatabase() {
        return !name.equals("gateway");
    }

    @Override
    public boolean ready() {
        return ready(port);
    }

    static boolean ready(int port) {
        try {
            var health = (HttpURLConnection) URI.create("http://" + Loopback.HOST + ":" + port + "/q/health/ready")
                    .toURL()
                    .openConnection(Proxy.NO_PROXY);
            health.setConnectTimeout(1000);
            health.setReadTimeout(5000);
            return health.getResponseCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }
}
