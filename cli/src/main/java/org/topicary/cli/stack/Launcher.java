package org.topicary.cli.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Pause;
import org.topicary.embedded.Jvm;
import org.topicary.embedded.Loopback;

/** Starts and stops a stack's supervisor. */
record Launcher(StackFolder folder) {
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(60);
    private static final long LARGEST_KEPT_LOG = 10_000_000;

    /** Returns once the supervisor has written its first state. The listener hears of its process at once. */
    void start(int port, Consumer<ProcessId> started) throws IOException {
        Files.createDirectories(folder.logs());
        try (var lockFile = FileChannel.open(
                folder.path().resolve("up.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lockFile.tryLock() == null
                    || folder.state()
                            .filter(state -> state.supervisor().alive())
                            .isPresent()) {
                throw new Failure("Another `topicary up` is starting the stack in " + folder.path() + ".");
            }
            clearRemains();
            if (!Loopback.isFree(port)) {
                throw new Failure("Port " + port
                        + " is taken. Stop what listens there, or choose another with `topicary up --port N`.");
            }
            ProgramCopy.into(folder, "cli");
            for (String name : Program.NAMES) {
                ProgramCopy.into(folder, name);
            }
            Process supervisor = supervisor(port).start();
            started.accept(ProcessId.of(supervisor.toHandle()));
            while (folder.state().isEmpty()) {
                if (!supervisor.isAlive()) {
                    throw new Failure("The supervisor could not start. " + Logs.end(folder.log("supervisor")));
                }
                Pause.of(Duration.ofMillis(50));
            }
        }
    }

    void stop() {
        folder.state().map(StackState::supervisor).ifPresent(this::stop);
    }

    /** Also stops what a supervisor that was killed has left behind. */
    void stop(ProcessId supervisor) {
        ProcessId.stop(List.of(supervisor), STOP_PATIENCE);
        folder.state()
                .filter(state -> state.supervisor().pid() == supervisor.pid())
                .ifPresent(Supervisor::stop);
    }

    private void clearRemains() throws IOException {
        stop();
        Files.deleteIfExists(folder.stateFile());
        try (Stream<Path> logs = Files.list(folder.logs())) {
            for (Path log : logs.toList()) {
                if (log.toString().endsWith(".log") && Files.size(log) > LARGEST_KEPT_LOG) {
                    Files.move(log, Path.of(log + ".old"), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    /** In a session of its own, neither Ctrl-C nor a closed terminal reaches the stack, and it can stop in order. */
    private ProcessBuilder supervisor(int port) {
        ProcessBuilder process = Jvm.command(
                "128m",
                List.of(
                        Jvm.QUICK_COMPILER_ONLY,
                        "-Xms8m",
                        "-Dtopicary.home=" + StackFolder.checkout().toAbsolutePath(),
                        "-cp",
                        folder.logs()
                                .relativize(folder.program("cli").resolve("cli.jar"))
                                .toString(),
                        Supervisor.class.getName(),
                        folder.path().toString(),
                        String.valueOf(port)));
        process.command().add(0, Files.isExecutable(Path.of("/usr/bin/setsid")) ? "setsid" : "nohup");
        // The programs run in another folder than the user's.
        process.environment()
                .computeIfPresent(
                        "TOPICARY_EMBEDDING_FOLDER",
                        (name, path) -> path.isEmpty()
                                ? path
                                : Path.of(path).toAbsolutePath().toString());
        return process.directory(folder.logs().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.log("supervisor").toFile()));
    }
}
