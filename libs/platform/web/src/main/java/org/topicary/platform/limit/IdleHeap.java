package org.topicary.platform.limit;

import com.sun.management.OperatingSystemMXBean;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Collects the garbage once a burst of work is over, so that the heap shrinks. The serial collector would keep it until the
 * next burst. A large heap is left alone, as a request might have to wait seconds for its collection.
 */
@Singleton
class IdleHeap {
    private static final Duration INTERVAL = Duration.ofSeconds(10);
    private static final Duration IDLE_CPU_TIME = Duration.ofMillis(250);
    private static final Duration BURST_CPU_TIME = Duration.ofSeconds(1);
    private static final long LARGEST_BYTES = 600_000_000;

    private long cpuNanos;
    private boolean afterBurst;

    void start(
            @Observes StartupEvent event,
            Vertx vertx,
            @ConfigProperty(name = "topicary.shrink-when-idle", defaultValue = "false") boolean wanted) {
        if (wanted && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system) {
            vertx.setPeriodic(INTERVAL.toMillis(), timer -> {
                if (isDue(system.getProcessCpuTime()) && Runtime.getRuntime().totalMemory() < LARGEST_BYTES) {
                    System.gc();
                }
            });
        }
    }

    /** To be asked once in each interval, with all the CPU time that the process has had. */
    boolean isDue(long cpuNanosNow) {
        long spent = cpuNanosNow - cpuNanos;
        cpuNanos = cpuNanosNow;
        boolean due = afterBurst && spent < IDLE_CPU_TIME.toNanos();
        afterBurst = spent > BURST_CPU_TIME.toNanos() || (afterBurst && !due);
        return due;
    }
}
