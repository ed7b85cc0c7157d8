package org.topicary.bench.weight;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Failure;

/** A stack of some build, in a new folder, driven by that build's script. It reads /proc, and so needs Linux. */
final class TrialStack implements AutoCloseable {
    private static final double TICKS_A_SECOND = 100;

    private final Path home;
    private final StackFolder folder;

    TrialStack(Path home) throws IOException {
        if (!Files.isExecutable(home.resolve("topicary"))) {
            throw new Failure(home + " is neither a checkout nor an unpacked release archive.");
        }
        this.home = home.toAbsolutePath();
        this.folder = new StackFolder(Files.createTempDirectory("topicary-weight"));
    }

    void run(String... arguments) throws IOException {
        var command = new ProcessBuilder(home.resolve("topicary").toString()).directory(home.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().keySet().removeIf(name -> name.startsWith("TOPICARY_"));
        command.environment().put("TOPICARY_DATA", folder.path().toString());
        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new Failure("`topicary " + arguments[0] + "` failed in " + home + ": " + said.strip());
        }
    }

    StackFolder folder() {
        return folder;
    }

    /** Of the processes that are running, and of the commands that have ended. */
    double cpuSeconds() throws IOException {
        String[] self =
                StringUtils.split(StringUtils.substringAfterLast(Files.readString(Path.of("/proc/self/stat")), ")"));
        double commands = (Long.parseLong(self[13]) + Long.parseLong(self[14])) / TICKS_A_SECOND;
        return commands
                + processes()
                        .mapToDouble(process -> process.info()
                                        .totalCpuDuration()
                                        .orElse(Duration.ZERO)
                                        .toMillis()
                                / 1e3)
                        .sum();
    }

    /** {@code Rss} counts a shared page for each process that maps it, and {@code Pss} once. */
    double megabytes(String measure) {
        return processes().mapToLong(process -> kilobytes(process, measure)).sum() / 1024.0;
    }

    @Override
    public void close() throws IOException {
        run("down");
        FileUtils.deleteDirectory(folder.path().toFile());
    }

    private Stream<ProcessHandle> processes() {
        return folder.state().filter(state -> state.supervisor().alive()).stream()
                .flatMap(state -> ProcessHandle.of(state.supervisor().pid()).stream())
                .flatMap(supervisor -> Stream.concat(Stream.of(supervisor), supervisor.descendants()));
    }

    private static long kilobytes(ProcessHandle process, String measure) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
            return lines.filter(line -> line.startsWith(measure + ":"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException endedMeanwhile) {
            return 0;
        }
    }
}
