package org.topicary.cli.stack;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Pause;
import org.topicary.cli.terminal.Terminal;

/** Makes the class archives that are missing, once the stack has run for long enough to have loaded what it usually needs. */
final class Archiver {
    private static final Duration FIRST_USE = Duration.ofSeconds(10);

    private final Thread thread;

    Archiver(Collection<ClassArchive> archives) {
        thread = new Thread(() -> run(archives), "archiver");
    }

    void startOnce() {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
    }

    /** It returns when no process of its own is left. */
    void stop() {
        thread.interrupt();
        while (thread.isAlive()) {
            Pause.of(Duration.ofMillis(10));
        }
    }

    private static void run(Collection<ClassArchive> archives) {
        try {
            Thread.sleep(FIRST_USE.toMillis());
            for (ClassArchive archive : archives) {
                archive.makeIfMissing();
            }
        } catch (IOException failure) {
            Terminal.say(Instant.now() + " The next start will be no quicker: " + Failure.describe(failure));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
