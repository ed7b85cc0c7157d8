package org.topicary.cli;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Invocation;
import org.topicary.contracts.Json;
import org.topicary.contracts.scheme.Release;

/**
 * Runs a typical command against a stand-in on loopback. The {@code topicary} script has the JVM archive the classes that
 * this loads, once for each build, and later commands map them (class-data sharing).
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(Json.bytes(List.of(new Release("a", "A", "1.0", 1, "", 1, 1, 1, 0, 1, Instant.now()))));
            }
        });
        server.start();
        Path folder = Files.createTempDirectory("topicary");
        try {
            var self = ProcessId.of(ProcessHandle.current());
            new StackFolder(folder)
                    .save(new StackState(self, server.getAddress().getPort(), List.of(), null));
            Map<String, String> variables = Map.of("TOPICARY_DATA", folder.toString());
            Invocation.of(variables, OutputStream.nullOutputStream(), System.err)
                    .call(() -> Topicary.run("schemes"));
        } finally {
            server.stop(0);
            FileUtils.deleteDirectory(folder.toFile());
        }
    }
}
