package org.topicary.cli.local;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.topicary.cli.terminal.Pause;

/** One process. Its number alone is not enough, since the system gives that to another when it has ended. */
public record ProcessId(long pid, Instant started) {
    private static final Duration GRACE = Duration.ofSeconds(20);

    /** Java derives a start time from the time of boot, which shifts a little whenever the clock is set. */
    private static final Duration DRIFT = Duration.ofSeconds(5);

    public static ProcessId of(ProcessHandle process) {
        return new ProcessId(process.pid(), process.info().startInstant().orElseGet(Instant::now));
    }

    public boolean alive() {
        return handle().isPresent();
    }

    /** Asks all of them to end, waits, and kills those that will not. */
    public static void stop(List<ProcessId> processes, Duration grace) {
        processes.forEach(process -> process.handle().ifPresent(ProcessHandle::destroy));
        Instant deadline = Instant.now().plus(grace);
        while (processes.stream().anyMatch(ProcessId::alive)) {
            if (Instant.now().isAfter(deadline)) {
                processes.forEach(process -> process.handle().ifPresent(ProcessHandle::destroyForcibly));
            }
            Pause.of(Duration.ofMillis(50));
        }
    }

    public static void stop(List<ProcessId> processes) {
        stop(processes, GRACE);
    }

    /** A process that has ended and waits to be reaped still has a handle, but no longer a command. */
    private Optional<ProcessHandle> handle() {
        return ProcessHandle.of(pid).filter(process -> {
            ProcessHandle.Info info = process.info();
            return info.command().isPresent()
                    && info.startInstant()
                            .filter(start ->
                                    Duration.between(start, started).abs().compareTo(DRIFT) < 0)
                            .isPresent();
        });
    }
}
