package org.topicary.cli.stack;

import java.util.ArrayList;
import java.util.List;
import org.topicary.cli.local.ProcessId;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Shows the parts of the local stack. Exits with 0 only if all are ready.")
public final class StatusCommand implements Runnable {
    @Override
    public void run() {
        var folder = StackFolder.fromEnvironment();
        StackState state = folder.running();
        var rows = new ArrayList<>(List.of(List.of("PART", "STATE", "PID", "PORT", "DEATHS", "LOG")));
        var unready = new ArrayList<String>();
        for (StackState.Part part : state.parts()) {
            ProcessId process = part.process();
            boolean alive = process != null && process.alive();
            boolean ready =
                    alive && part.ready() && (!Program.NAMES.contains(part.name()) || Program.ready(part.port()));
            String log = folder.log(part.name()).toString();
            rows.add(List.of(
                    part.name(),
                    ready ? "ready" : alive ? "not ready" : "down",
                    process == null ? "-" : String.valueOf(process.pid()),
                    String.valueOf(part.port()),
                    String.valueOf(part.deaths()),
                    log));
            if (!ready) {
                unready.add(part.name() + " (see " + log + ")");
            }
        }
        Terminal.table(rows);
        if (!unready.isEmpty()) {
            throw new Failure("Not ready: " + String.join(", ", unready) + ".");
        }
        Terminal.print("Ready at " + state.url());
    }
}
