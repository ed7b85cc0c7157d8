package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
class PublisherTopicsIT {
    private static final String EVENT = """
            {"specversion": "1.0", "id": "%s", "source": "/press", "type": "org.topicary.paper.submitted",
             "data": {"scheme": "%s", "options": {"mode": "FAST"}, "paper": {"id": "%1$s", "title": "Ray tracing", "keywords": "a; b"},
                      "batch": {"id": "somebody else's", "position": 0}}}""";

    private final Stack stack;

    PublisherTopicsIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void eachPublisherIsAnsweredOnItsOwnTopicAndJunkIsSetAside() throws IOException {
        String press = Stack.newId("press");
        String rival = Stack.newId("rival");
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", stack.address("kafka")), new StringSerializer(), new StringSerializer())) {
            Stream.of(
                            Map.entry(press, "junk from " + press),
                            Map.entry(press, EVENT.formatted("one", "starter")),
                            Map.entry(press, EVENT.formatted("two", "none")),
                            Map.entry(rival, EVENT.formatted("three", "starter")))
                    .map(event ->
                            producer.send(new ProducerRecord<>("paper.submitted." + event.getKey(), event.getValue())))
                    .forEach(sent -> assertThat(sent).succeedsWithin(Duration.ofMinutes(1)));
        }

        List<Event<Classification>> answers = read("paper.classified." + press, "\"two\"").stream()
                .map(EventType.PAPER_CLASSIFIED::read)
                .toList();

        assertThat(answers).map(Event::id).containsExactly("one", "two");
        assertThat(answers.get(0).data().topics().get(0).label()).isEqualTo("ray tracing");
        assertThat(answers.get(1).data().error().code()).isEqualTo("not-found");
        assertThat(read("paper.classified." + rival, "three")).hasSize(1);
        assertThat(read("dead-letter.classifier-service", press)).contains("junk from " + press);

        String described = Files.readString(TestData.checkout().resolve("api/events.asyncapi.yaml"));
        assertThat(Json.MAPPER.valueToTree(answers.get(1)).path("data").fieldNames())
                .toIterable()
                .allMatch(field -> described.contains(" " + field + ":"));
    }

    /** Reads a topic from its start, up to a record that holds this text. */
    private List<String> read(String topic, String last) {
        var records = new ArrayList<String>();
        try (var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", stack.address("kafka"), "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new StringDeserializer())) {
            consumer.assign(List.of(new TopicPartition(topic, 0)));
            await().pollInSameThread().atMost(Duration.ofMinutes(2)).until(() -> {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> records.add(record.value()));
                return records.stream().anyMatch(record -> record.contains(last));
            });
        }
        return records;
    }
}
