package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.problem.Problem;
import org.topicary.platform.outbox.Sender;
import org.topicary.platform.remote.Remote;
import org.topicary.platform.telemetry.Traces;
import org.topicary.platform.work.PeriodicTask;

/**
 * Sends to the paper topics. This needs no outbox: an upload or a consumed record stays where it is until what was
 * made of it has been acknowledged, so a crash only means sending it again.
 */
@Singleton
class PaperTopics {
    private final Map<String, Object> connection;
    private final int partitions;
    private final String service;
    private final Sender kafka;
    private final PeriodicTask creation = new PeriodicTask("paper-topic", Duration.ofDays(1), this::createTopic);
    private volatile boolean created;

    PaperTopics(
            @Identifier("default-kafka-broker") Map<String, Object> connection,
            @ConfigProperty(name = "topicary.batches.partitions", defaultValue = "8") int partitions,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.connection = connection;
        this.partitions = partitions;
        this.service = service;
        this.kafka = new Sender(connection, Map.of("linger.ms", "20", "batch.size", "262144"));
    }

    /**
     * Consecutive runs go to consecutive partitions, so that one batch spreads over the whole consumer group. Where
     * they begin depends on the batch, so that many small ones do too.
     */
    CompletableFuture<Void> submit(PaperSubmitted paper, String subject, int run) {
        if (!created) {
            createTopic();
        }
        String topic = EventType.PAPER_SUBMITTED.topic();
        int partition = Math.floorMod((long) subject.hashCode() + run, kafka.partitions(topic));
        return send(
                topic,
                partition,
                null,
                EventType.PAPER_SUBMITTED.event(service, subject, paper).inTrace(Traces.current()));
    }

    /** The answer has the id of the event that it answers, so that a repeated one can be recognised. */
    CompletableFuture<Void> answer(
            String topic, @Nullable String key, String id, @Nullable String trace, Classification result) {
        Event<Classification> event =
                EventType.PAPER_CLASSIFIED.event(service, requireNonNullElse(result.id(), id), result);
        return send(topic, null, key, event.withId(id).inTrace(trace));
    }

    /** With the headers that the other channels' dead letters have. */
    CompletableFuture<Void> setAside(ConsumerRecord<String, String> record, Problem problem) {
        var dead = new ProducerRecord<>("dead-letter." + service, record.key(), record.value());
        Map.of(
                        "topic",
                        record.topic(),
                        "partition",
                        record.partition(),
                        "offset",
                        record.offset(),
                        "reason",
                        problem.detail())
                .forEach((name, value) -> dead.headers()
                        .add("dead-letter-" + name, value.toString().getBytes(UTF_8)));
        return kafka.send(dead, null);
    }

    void start(@Observes StartupEvent event) {
        creation.start();
    }

    @PreDestroy
    void close() {
        creation.close();
        kafka.close();
    }

    private CompletableFuture<Void> send(
            String topic, @Nullable Integer partition, @Nullable String key, Event<?> event) {
        return kafka.send(new ProducerRecord<>(topic, partition, key, Json.write(event)), event.traceparent());
    }

    /** A topic that operators have made is left as it is. */
    private void createTopic() {
        var topic = new NewTopic(EventType.PAPER_SUBMITTED.topic(), Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "max.message.bytes",
                        Sender.MAX_RECORD_BYTES,
                        "retention.ms",
                        String.valueOf(Duration.ofDays(1).toMillis()),
                        "segment.ms",
                        String.valueOf(Duration.ofHours(1).toMillis())));
        try (Admin admin = Admin.create(connection)) {
            if (!admin.listTopics().names().get().contains(topic.name())) {
                admin.createTopics(List.of(topic)).all().get();
            }
        } catch (ExecutionException | InterruptedException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw Remote.unavailable("Kafka", e);
            }
        }
        created = true;
    }
}
