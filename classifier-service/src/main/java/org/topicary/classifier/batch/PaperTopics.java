package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.web.Remote;
import org.topicary.platform.work.Chore;

/**
 * Sends to the paper topics. This needs no outbox: an upload or a consumed record stays where it is until what was
 * made of it has been acknowledged, so a crash only means sending it again.
 */
@Singleton
class PaperTopics {
    /** Two million characters of text, at up to six bytes each in JSON. Kafka's default is 1 MB. */
    private static final String MAX_RECORD_BYTES = String.valueOf(16 * 1024 * 1024);

    private final Map<String, Object> connection;
    private final int partitions;
    private final String service;
    private final KafkaProducer<String, String> producer;
    private final Chore creation = new Chore("paper-topic", Duration.ofDays(1), this::createTopic);
    private volatile boolean created;

    PaperTopics(
            @Identifier("default-kafka-broker") Map<String, Object> connection,
            @ConfigProperty(name = "topicary.batches.partitions", defaultValue = "8") int partitions,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.connection = connection;
        this.partitions = partitions;
        this.service = service;
        var settings = new HashMap<>(connection);
        settings.putAll(
                Map.of("acks", "all", "linger.ms", "20", "batch.size", "262144", "max.request.size", MAX_RECORD_BYTES));
        this.producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    /** Consecutive runs go to consecutive partitions, so that one batch spreads over the whole consumer group. */
    CompletableFuture<Void> submit(PaperSubmitted paper, String subject, int run) {
        if (!created) {
            createTopic();
        }
        String topic = EventType.PAPER_SUBMITTED.topic();
        int partition = Math.floorMod(run, producer.partitionsFor(topic).size());
        return send(new ProducerRecord<>(
                topic, partition, null, Json.write(EventType.PAPER_SUBMITTED.event(service, subject, paper))));
    }

    /** The answer has the id of the event that it answers, so that a repeated one can be recognised. */
    CompletableFuture<Void> answer(String topic, @Nullable String key, String id, Classification result) {
        Event<Classification> event =
                EventType.PAPER_CLASSIFIED.event(service, requireNonNullElse(result.id(), id), result);
        return send(new ProducerRecord<>(topic, key, Json.write(event.withId(id))));
    }

    CompletableFuture<Void> setAside(String topic, @Nullable String record, Problem problem) {
        var dead = new ProducerRecord<String, String>("dead-letter." + service, record);
        dead.headers()
                .add("dead-letter-topic", topic.getBytes(UTF_8))
                .add("dead-letter-reason", problem.detail().getBytes(UTF_8));
        return send(dead);
    }

    void start(@Observes StartupEvent event) {
        creation.start();
    }

    @PreDestroy
    void close() {
        creation.close();
        producer.close(Duration.ofSeconds(2));
    }

    private CompletableFuture<Void> send(ProducerRecord<String, String> record) {
        record.headers().add("content-type", Event.MEDIA_TYPE.getBytes(UTF_8));
        var acknowledged = new CompletableFuture<Void>();
        var unused = producer.send(record, (stored, failure) -> {
            if (failure == null) {
                acknowledged.complete(null);
            } else if (failure instanceof RetriableException) {
                acknowledged.completeExceptionally(Remote.unavailable("Kafka", failure));
            } else {
                acknowledged.completeExceptionally(ProblemCode.INTERNAL.because(
                        "Kafka refused a record for " + record.topic() + ": " + failure.getMessage()));
            }
        });
        return acknowledged;
    }

    /** A topic that operators have made is left as it is. */
    private void createTopic() {
        var topic = new NewTopic(EventType.PAPER_SUBMITTED.topic(), Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "max.message.bytes",
                        MAX_RECORD_BYTES,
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
