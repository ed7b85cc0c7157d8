package org.topicary.cli.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.contracts.problem.FullDisk;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Postgres;

/** The process that owns a local stack. It starts the parts, keeps them alive, and stops them when it is stopped. */
public final class Supervisor {
    private static final Duration TICK = Duration.ofMillis(250);

    private final StackFolder folder;
    private final int port;
    private final ProcessId self = ProcessId.of(ProcessHandle.current());
    private final SupervisedProcess postgres;
    private final SupervisedProcess kafka;
    private final List<SupervisedProcess> programs = new ArrayList<>();
    private final Set<SupervisedProcess> withDatabase = new HashSet<>();

    private @Nullable StackState saved;
    private boolean stopping;
    private boolean hasStarted;
    private boolean diskWasFull;

    private Supervisor(StackFolder folder, int port) throws IOException {
        this.folder = folder;
        this.port = port;
        var plan = StackPlan.of(folder, port);

        for (Program program : plan.programs()) {
            var process =
                    new SupervisedProcess(program, folder.log(program.name()), ClassArchive.of(folder, program.name()));
            programs.add(process);
            if (program.hasDatabase()) {
                withDatabase.add(process);
            }
        }
        kafka = new SupervisedProcess(plan.kafka(), folder.log(Broker.NAME), ClassArchive.of(folder, Broker.NAME));
        postgres = new SupervisedProcess(plan.postgres(), folder.log(Postgres.NAME), null);
    }

    /** Takes the stack's folder and its public port. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        var supervisor = new Supervisor(new StackFolder(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
        Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop));
        try {
            while (supervisor.tend()) {
                Thread.sleep(TICK.toMillis());
            }
        } catch (Failure | IOException e) {
            supervisor.save(Failure.describe(e));
            System.exit(1);
        }
    }

    /** The programs go first and all at once, so that none of them sees its database or its broker vanish. */
    static void stop(StackState state) {
        for (boolean programs : List.of(true, false)) {
            ProcessId.stop(state.parts().stream()
                    .filter(part -> Program.NAMES.contains(part.name()) == programs)
                    .map(StackState.Part::process)
                    .filter(Objects::nonNull)
                    .toList());
        }
    }

    private synchronized void stop() {
        stopping = true;

        stop(state(null));
    }

    /** A service cannot start without its database. Kafka's clients wait for their broker by themselves. */
    private synchronized boolean tend() throws IOException, InterruptedException {
        if (stopping) {
            return false;
        }
        boolean full = FullDisk.holds(folder.path());
        if (diskWasFull && !full) {
            parts().forEach(SupervisedProcess::endPause);
        }
        diskWasFull = full;
        for (SupervisedProcess part : parts().toList()) {
            part.tend(!withDatabase.contains(part) || postgres.state().ready());
            save(null);
        }
        if (!hasStarted && parts().allMatch(part -> part.state().ready())) {
            hasStarted = true;
            // From now on it allocates next to nothing, and would keep what the start took.
            System.gc();
        }
        return true;
    }

    /** Once the other commands can find the stack, a state that cannot be written is no reason to stop it. */
    private void save(@Nullable String failure) throws IOException {
        StackState state = state(failure);
        try {
            if (!state.equals(saved)) {
                folder.save(state);
                saved = state;
            }
        } catch (IOException triedAgainOnTheNextTick) {
            if (saved == null) {
                throw triedAgainOnTheNextTick;
            }
        }
    }

    private StackState state(@Nullable String failure) {
        return new StackState(self, port, parts().map(SupervisedProcess::state).toList(), failure);
    }

    private Stream<SupervisedProcess> parts() {
        return Stream.concat(Stream.of(kafka, postgres), programs.stream());
    }
}
