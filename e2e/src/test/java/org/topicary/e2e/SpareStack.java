package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.topicary.testing.TestData;

/**
 * A second stack, for the tests that need an empty one, other settings, or to kill its parts. It runs from the release
 * archive, unpacked outside the checkout, with no Maven at hand and with small heaps.
 *
 * @param greeting what its first start printed
 * @param disk the one that holds its folder alone, where the tests may mount one
 */
record SpareStack(Stack stack, String greeting, Collector traces, Optional<Disk> disk) implements AutoCloseable {
    /** The order of the class that needs it empty, of those that only use it, and of the one that stops it. */
    static final int FIRST = 1;

    static final int BETWEEN = 2;
    static final int LAST = 3;

    /** Whether the limits that take minutes to reach have their defaults. */
    static final boolean FULL_LIMITS = Boolean.getBoolean("limits.full");

    static final long UPLOAD_BYTES = FULL_LIMITS ? 2L << 30 : 16 << 20;
    static final int SPARQL_ROWS = FULL_LIMITS ? 1_000_000 : 20_000;
    static final int SPARQL_SECONDS = FULL_LIMITS ? 30 : 4;

    static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SpareStack.class;
        }

        @Override
        public SpareStack resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(SpareStack.class, first -> start(), SpareStack.class);
        }
    }

    private static SpareStack start() {
        try {
            Stack stack = Stack.fresh();
            Optional<Disk> disk = FULL_LIMITS ? Optional.empty() : Disk.mountAt(stack.folder);
            var traces = new Collector();
            stack.home = unpackedArchive();
            stack.shortLived = !FULL_LIMITS;
            Path noMaven = stack.file("mvn", "#!/bin/sh\nexit 1\n");
            noMaven.toFile().setExecutable(true);
            stack.environment.put("PATH", noMaven.getParent() + ":" + System.getenv("PATH"));
            stack.environment.putAll(SharedStack.LAZY_VECTORS);
            stack.environment.putAll(Map.of(
                    "TOPICARY_HEAP",
                    "512m",
                    "TOPICARY_LOG_JSON",
                    "true",
                    "TOPICARY_TRACES_ENDPOINT",
                    traces.url(),
                    "TOPICARY_TRACES_SHARE",
                    "0",
                    "TOPICARY_LIMITS_UPLOAD",
                    String.valueOf(UPLOAD_BYTES),
                    "TOPICARY_SPARQL_ROWS",
                    String.valueOf(SPARQL_ROWS),
                    "TOPICARY_SPARQL_TIMEOUT",
                    SPARQL_SECONDS + "s"));
            if (!FULL_LIMITS) {
                // Filling the default takes about as long as the shortened time limit allows.
                stack.environment.put("TOPICARY_SPARQL_MEMORY", "32M");
            }
            return new SpareStack(stack, stack.up().succeeded(), traces, disk);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path unpackedArchive() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("topicary archive");
        var unpack = new ProcessBuilder(
                "sh", "-c", "tar -xf \"$(ARCHIVE_BUILT=1 deploy/archive)\" -C \"$0\"", folder.toString());
        assertThat(unpack.directory(TestData.checkout().toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor())
                .isZero();
        try (Stream<Path> unpacked = Files.list(folder)) {
            return unpacked.findFirst().orElseThrow();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stack.close();
            // They would go with the disk.
            FileUtils.copyDirectory(
                    stack.folder.resolve("logs").toFile(),
                    Path.of(stack.folder + "-logs").toFile());
        } finally {
            disk.ifPresent(Disk::close);
        }
        traces.close();
        FileUtils.deleteDirectory(stack.home.getParent().toFile());
    }
}
