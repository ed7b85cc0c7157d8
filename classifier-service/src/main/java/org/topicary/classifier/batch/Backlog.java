package org.topicary.classifier.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.platform.outbox.BrokerTopics;
import org.topicary.platform.remote.Remote;
import org.topicary.platform.work.CachedGauge;

/** The papers by which the classifiers are scaled: the lag of their consumer group, and those that wait on this replica. */
@Singleton
class Backlog {
    private final Admin admin;
    private final String group;
    private final CachedGauge reading;

    Backlog(
            BrokerTopics topics,
            @ConfigProperty(name = "mp.messaging.incoming.papers.group.id") String group,
            Shortcut shortcut,
            MeterRegistry metrics) {
        this.admin = topics.admin();
        this.group = group;
        this.reading = new CachedGauge(
                metrics,
                "topicary.batch.backlog",
                "Papers that wait for a classifier",
                () -> lag() + shortcut.waiting());
    }

    void start(@Observes StartupEvent event) {
        reading.start();
    }

    void stop(@Observes ShutdownEvent event) {
        reading.close();
    }

    /** A partition counts from its first result on, since until then the group has no offset in it. */
    private long lag() {
        try {
            Map<TopicPartition, OffsetAndMetadata> done = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            Map<TopicPartition, ListOffsetsResultInfo> ends = admin.listOffsets(done.keySet().stream()
                            .collect(toMap(partition -> partition, partition -> OffsetSpec.latest())))
                    .all()
                    .get();
            return done.entrySet().stream()
                    .mapToLong(each -> requireNonNull(ends.get(each.getKey())).offset()
                            - each.getValue().offset())
                    .sum();
        } catch (ExecutionException | InterruptedException e) {
            throw Remote.unavailable("Kafka", e);
        }
    }
}
