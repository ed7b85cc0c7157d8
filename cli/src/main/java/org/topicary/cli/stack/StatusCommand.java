package org.topicary.cli.stack;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.problem.FullDisk;
import org.topicary.embedded.Broker;
import org.topicary.embedded.Postgres;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Shows the parts of the local stack. Exits with 0 only if all are ready.")
public final class StatusCommand implements Runnable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final String READY = "ready";

    @Override
    public void run() {
        var folder = StackFolder.fromEnvironment();
        StackState state = folder.running();
        // All are asked at once, so that several which hang take no longer than one.
        List<CompletableFuture<String>> conditions = state.parts().stream()
                .map(part ->
                        CompletableFuture.supplyAsync(() -> condition(part), question -> new Thread(question).start()))
                .toList();
        var rows = new ArrayList<>(List.of(List.of("PART", "STATE", "PID", "PORT", "DEATHS", "LOG")));
        var unready = new ArrayList<String>();
        for (int i = 0; i < conditions.size(); i++) {
            StackState.Part part = state.parts().get(i);
            String condition = conditions.get(i).join();
            String log = folder.log(part.name()).toString();
            rows.add(List.of(
                    part.name(),
                    condition,
                    part.process() == null ? "-" : String.valueOf(part.process().pid()),
                    String.valueOf(part.port()),
                    String.valueOf(part.deaths()),
                    log));
            if (!condition.equals(READY)) {
                unready.add(part.name() + " (see " + log + ")");
            }
        }
        Terminal.table(rows);
        var troubles = new ArrayList<String>();
        if (FullDisk.holds(folder.path())) {
            troubles.add("The disk that holds " + folder.path() + " is full. " + FullDisk.CURE);
        }
        if (!unready.isEmpty()) {
            troubles.add("Not ready: " + String.join(", ", unready) + ".");
        }
        if (!troubles.isEmpty()) {
            throw new Failure(String.join(" ", troubles));
        }
        Terminal.print("Ready at " + state.url());
    }

    /** The supervisor knows only that a part was ready once and still lives, so each is asked. */
    private static String condition(StackState.Part part) {
        ProcessId process = part.process();
        if (process == null || !process.alive()) {
            return "down";
        } else if (!part.ready()) {
            return "not ready";
        }
        boolean answers = switch (part.name()) {
            case Postgres.NAME -> Postgres.answers(part.port(), PATIENCE);
            case Broker.NAME -> Broker.answers(part.port(), PATIENCE);
            default -> Program.ready(part.port());
        };
        return answers ? READY : "not answering";
    }
}
