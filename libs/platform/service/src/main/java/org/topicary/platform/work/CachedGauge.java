package org.topicary.platform.work;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.function.Supplier;

/** A gauge that takes a call to read. It is read in the background, so that a scrape never waits for an outage. */
public final class CachedGauge implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private final PeriodicTask reader;
    private volatile double value = Double.NaN;

    /** It is not a number until it has been read, and while reading fails. */
    public CachedGauge(MeterRegistry metrics, String name, String description, Supplier<Number> read) {
        Gauge.builder(name, () -> value).description(description).register(metrics);
        reader = new PeriodicTask(name, INTERVAL, () -> {
            double now = Double.NaN;
            try {
                now = read.get().doubleValue();
            } finally {
                value = now;
            }
        });
    }

    public void start() {
        reader.start();
    }

    @Override
    public void close() {
        reader.close();
    }
}
