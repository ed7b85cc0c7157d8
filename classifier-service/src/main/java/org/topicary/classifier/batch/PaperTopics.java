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
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.problem.Problem;
import org.topicary.platform.outbox.BrokerTopics;
import org.topicary.platform.outbox.Sender;
import org.topicary.platform.telemetry.Traces;
import org.topicary.platform.work.PeriodicTask;

/**
 * Sends to the paper topics. This needs no outbox: an upload or a consumed record stays where it is until what was
 * made of it has been acknowledged, so a crash only means sending it again.
 */
@Singleton
class PaperTopics {
    private final BrokerTopics topics;
    private final int partitions;
    private final String service;
    private final Sender kafka;

    /** It soon gives up on a publisher's topic, since the papers of all others wait meanwhile. */
    private final Sender answers;

    private final PeriodicTask creation = new PeriodicTask("paper-topic", Duration.ofDays(1), this::createTopic);
    private volatile boolean created;

    PaperTopics(
            @Identifier("default-kafka-broker") Map<String, Object> connection,
            BrokerTopics topics,
            @ConfigProperty(name = "topicary.batches.partitions", defaultValue = "8") int partitions,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.topics = topics;
        this.partitions = partitions;
        this.service = service;
        this.kafka = new Sender(connection, topics, Map.of("linger.ms", "5", "batch.size", "262144"));
        this.answers = new Sender(
                connection,
                topics,
                Map.of(
                        "linger.ms",
                        "5",
                        "batch.size",
                        "262144",
                        "max.block.ms",
                        "5000",
                        "request.timeout.ms",
                        "10000",
                        "delivery.timeout.ms",
                        "15000"));
    }

    /**
     * Consecutive runs go to consecutive partitions, so that one batch spreads over the whole consumer group. Where
     * they begin depends on the batch, so that many small ones do too.
     */
    TopicPartition partition(String subject, long run) {
        if (!created) {
            createTopic();
        }
        String topic = EventType.PAPER_SUBMITTED.topic();
        return new TopicPartition(topic, Math.floorMod(subject.hashCode() + run, kafka.partitions(topic)));
    }

    CompletableFuture<Void> submit(PaperSubmitted paper, String subject, TopicPartition partition) {
        return send(
                kafka,
                partition.topic(),
                partition.partition(),
                null,
                EventType.PAPER_SUBMITTED.event(service, subject, paper).inTrace(Traces.current()));
    }

    /** The answer has the id of the event that it answers, so that a repeated one can be recognised. */
    CompletableFuture<Void> answer(
            String topic, @Nullable String key, String id, @Nullable String trace, Classification result) {
        Event<Classification> event =
                EventType.PAPER_CLASSIFIED.event(service, requireNonNullElse(result.id(), id), result);
        return send(answers, topic, null, key, event.withId(id).inTrace(trace));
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
        answers.close();
    }

    private static CompletableFuture<Void> send(
            Sender sender, String topic, @Nullable Integer partition, @Nullable String key, Event<?> event) {
        return sender.send(new ProducerRecord<>(topic, partition, key, Json.write(event)), event.traceparent());
    }

    private void createTopic() {
        var topic = new NewTopic(EventType.PAPER_SUBMITTED.topic(), Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "max.message.bytes",
                        Sender.MAX_RECORD_BYTES,
                        "retention.ms",
                        String.valueOf(Duration.ofDays(1).toMillis()),
                        "segment.ms",
                        String.valueOf(Duration.ofHours(1).toMillis())));
        topics.create(List.of(topic));
        created = true;
    }
}
