package org.topicary.platform.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.topicary.platform.database.Database;
import org.topicary.platform.work.CachedGauge;

/** The gauges of what waits in the database. All replicas of a service report the same figures. */
@Singleton
class BacklogGauges {
    private final List<CachedGauge> readings;

    BacklogGauges(Database database, MeterRegistry metrics) {
        Function<String, Supplier<Number>> query =
                sql -> () -> database.first(Long.class, sql).orElseThrow();
        readings = List.of(
                new CachedGauge(
                        metrics,
                        "topicary.outbox.age.seconds",
                        "How long the oldest unsent event has waited",
                        query.apply(
                                "select cast(coalesce(extract(epoch from now() - min(created_at)), 0) as bigint) from outbox where sent_at is null")),
                new CachedGauge(
                        metrics,
                        "topicary.dead.letters",
                        "Dead letters that were neither replayed nor discarded",
                        query.apply("select count(*) from dead_letter")),
                new CachedGauge(
                        metrics,
                        "topicary.jobs.unfinished",
                        "Jobs that are queued or running",
                        query.apply("select count(*) from job where status in ('QUEUED', 'RUNNING')")));
    }

    void start(@Observes StartupEvent event) {
        readings.forEach(CachedGauge::start);
    }

    void stop(@Observes ShutdownEvent event) {
        readings.forEach(CachedGauge::close);
    }
}
