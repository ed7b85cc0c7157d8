package org.topicary.cli.stack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.local.LocalKeys;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Starts the local stack, and runs until Ctrl-C.")
public final class UpCommand implements Callable<Integer> {
    private static final int DEFAULT_PORT = 8080;

    @Option(names = "--port", description = "The public port (default: 8080).")
    @Nullable
    Integer port;

    @Option(
            names = {"-d", "--detach"},
            description = "Returns when the stack is ready, and leaves it running.")
    boolean detach;

    @Option(
            names = "--archive-classes",
            description = "Takes a minute, once the stack is ready, to make this build's later starts quicker.")
    boolean archiveClasses;

    private final StackFolder folder = StackFolder.fromEnvironment();

    @Override
    public Integer call() throws IOException {
        if (port != null && (port < 1 || port > 65_535)) {
            throw new Failure("--port must be from 1 to 65535, not " + port + ".");
        }
        Optional<StackState> running =
                folder.state().filter(state -> state.supervisor().alive());
        if (running.isEmpty()) {
            launch();
        } else if (port != null && port != running.get().port()) {
            throw new Failure("The stack already runs at " + running.get().url()
                    + ". Stop it with `topicary down`, or name another folder in TOPICARY_DATA.");
        } else {
            Terminal.say("The stack is already running.");
            printAddresses(new Watcher(folder).untilReady());
            archiveIfAsked();
        }
        return 0;
    }

    private void launch() throws IOException {
        Terminal.say("Starting Topicary, with its data in " + folder.path());
        var launcher = new Launcher(folder);
        // However this command ends, by Ctrl-C or by a failure, the stack ends with it unless it is let go.
        var ours = new AtomicReference<ProcessId>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            ProcessId supervisor = ours.get();
            if (supervisor != null) {
                Terminal.say("Stopping the stack");
                launcher.stop(supervisor);
            }
        }));
        launcher.start(requireNonNullElse(port, DEFAULT_PORT), ours::set);

        var watcher = new Watcher(folder);
        StackState state = watcher.untilReady();
        FirstStart.runIfEmpty(new Api(state.url(), LocalKeys.of(folder).adminToken()));
        printAddresses(state);
        if (detach) {
            ours.set(null);
        }
        archiveIfAsked();
        if (detach) {
            Terminal.say("`topicary down` stops it.");
        } else {
            Terminal.say("Ctrl-C stops it.");
            watcher.untilStopped();
        }
    }

    /** A failure, as beside a build that is read-only, must not stop a stack that is ready. */
    private void archiveIfAsked() {
        if (archiveClasses) {
            Terminal.say("Archiving classes");
            try {
                ClassArchive.makeAll(folder);
            } catch (RuntimeException failure) {
                Terminal.warn("The stack runs, but its next start will be no quicker: " + Failure.describe(failure));
            }
        }
    }

    private void printAddresses(StackState state) {
        Terminal.print("Topicary is ready.");
        Terminal.table(List.of(
                List.of("", "Portal", state.url() + "/"),
                List.of("", "GraphQL", state.url() + "/graphql"),
                List.of("", "REST", state.url() + "/api/v1"),
                List.of("", "SPARQL", state.url() + "/sparql"),
                List.of("", "Logs", folder.logs().toString())));
    }
}
