package org.topicary.cli.stack;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.local.StackState;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Pause;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.problem.FullDisk;

/** Follows a stack's state, and says when a part becomes ready or dies. */
final class Watcher {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    private final StackFolder folder;
    private final Instant began = Instant.now();
    private final Map<String, StackState.Part> seen = new HashMap<>();

    Watcher(StackFolder folder) {
        this.folder = folder;
    }

    StackState untilReady() throws IOException {
        while (true) {
            StackState state = look();
            List<String> waiting = state.parts().stream()
                    .filter(part -> !part.ready())
                    .map(StackState.Part::name)
                    .toList();
            if (!state.supervisor().alive()) {
                throw new Failure(
                        FullDisk.holds(folder.path())
                                ? "The disk that holds " + folder.path() + " is full. Make room on it, and start again."
                                : "The stack was stopped before it was ready.");
            } else if (waiting.isEmpty()) {
                return state;
            } else if (Instant.now().isAfter(began.plus(PATIENCE))) {
                throw new Failure(waiting.get(0) + " is still not ready. " + Logs.end(folder.log(waiting.get(0))));
            }
            Pause.of(POLL);
        }
    }

    void untilStopped() throws IOException {
        while (look().supervisor().alive()) {
            Pause.of(POLL.multipliedBy(5));
        }
    }

    private StackState look() throws IOException {
        StackState state = folder.state().orElseThrow(() -> new Failure(folder.stateFile() + " has vanished."));
        if (state.failure() != null) {
            throw new Failure(state.failure());
        }
        for (StackState.Part part : state.parts()) {
            StackState.Part before = seen.put(part.name(), part);
            if (before != null && part.deaths() > before.deaths()) {
                Terminal.say(part.name() + " died, and will be started again. " + Logs.end(folder.log(part.name())));
            }
            if (part.ready() && (before == null || !before.ready())) {
                Terminal.say(String.format(
                        Locale.ROOT,
                        "  %-18s ready after %d s",
                        part.name(),
                        Duration.between(began, Instant.now()).toSeconds()));
            }
        }
        return state;
    }
}
