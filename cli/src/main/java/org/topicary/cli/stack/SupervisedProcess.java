package org.topicary.cli.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.embedded.Server;

/** One server's process, which is started again when it dies. */
final class SupervisedProcess {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Server server;
    private final Path log;
    private final @Nullable ClassArchive classes;
    private @Nullable Process process;
    private @Nullable ProcessId id;
    private boolean ready;
    private boolean everReady;
    private int deaths;
    private Duration wait = Duration.ZERO;
    private Instant notBefore = Instant.MIN;

    SupervisedProcess(Server server, Path log, @Nullable ClassArchive classes) {
        this.classes = classes;
        this.server = server;
        this.log = log;
    }

    /**
     * Notices a death, starts the server if it may and should, and asks whether it has become ready.
     *
     * @throws Failure if it died without ever having been ready, which starting it again would not cure
     */
    void tend(boolean mayStart) throws IOException, InterruptedException {
        if (process != null && !process.isAlive()) {
            bury(process.exitValue());
        }
        if (process == null && mayStart && Instant.now().isAfter(notBefore)) {
            start();
        } else if (process != null && !ready && server.ready()) {
            ready = true;
            everReady = true;
            wait = Duration.ZERO;
        }
    }

    /** For when what the server died of is known to be mended. */
    void endPause() {
        wait = Duration.ZERO;
        notBefore = Instant.MIN;
    }

    StackState.Part state() {
        return new StackState.Part(server.name(), server.port(), id, ready, deaths);
    }

    private void start() throws IOException, InterruptedException {
        try {
            ProcessBuilder command = server.prepare();
            if (classes != null) {
                command.command().addAll(1, classes.options());
            }
            process = command.directory(requireNonNull(log.getParent()).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            id = ProcessId.of(process.toHandle());
        } catch (IOException failure) {
            if (!everReady) {
                throw failure;
            }
            Terminal.say(Instant.now() + " " + server.name() + " could not be started again: " + failure.getMessage());
            pause();
        }
    }

    private void bury(int exitCode) throws IOException {
        if (!everReady) {
            throw new Failure(
                    server.name() + " stopped with exit code " + exitCode + " before it was ready. " + Logs.end(log));
        }
        Terminal.say(Instant.now() + " " + server.name() + " died with exit code " + exitCode
                + ", and will be started again");
        process = null;
        id = null;
        ready = false;
        deaths++;
        pause();
    }

    private void pause() {
        wait = Collections.min(List.of(wait.multipliedBy(2).plusSeconds(1), LONGEST_WAIT));
        notBefore = Instant.now().plus(wait);
    }
}
