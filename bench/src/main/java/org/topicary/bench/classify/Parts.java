package org.topicary.bench.classify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;

/** The processes of the running local stack. */
final class Parts {
    private Parts() {}

    static StackState.Part named(String name) {
        return StackFolder.fromEnvironment().running().parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** In megabytes. This reads /proc, and so needs Linux. */
    static long residentMemory(StackState.Part part) {
        try (Stream<String> lines = Files.lines(
                Path.of("/proc", String.valueOf(requireNonNull(part.process()).pid()), "status"))) {
            return lines.filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
