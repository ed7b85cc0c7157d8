package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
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
        var kafka = new Kafka(stack);
        kafka.send("paper.submitted." + press, "junk from " + press);
        kafka.send("paper.submitted." + press, EVENT.formatted("one", "starter"));
        kafka.send("paper.submitted." + press, EVENT.formatted("two", "none"));
        kafka.send("paper.submitted." + rival, EVENT.formatted("three", "starter"));

        List<Event<Classification>> answers = kafka.read("paper.classified." + press, "\"two\"").stream()
                .map(EventType.PAPER_CLASSIFIED::read)
                .toList();

        assertThat(answers).map(Event::id).containsExactly("one", "two");
        assertThat(answers.get(0).data().topics().get(0).label()).isEqualTo("ray tracing");
        assertThat(answers.get(1).data().error().code()).isEqualTo("not-found");
        assertThat(kafka.read("paper.classified." + rival, "three")).hasSize(1);
        assertThat(kafka.read("dead-letter.classifier-service", press)).contains("junk from " + press);

        String described = Files.readString(TestData.checkout().resolve("api/events.asyncapi.yaml"));
        assertThat(Json.MAPPER.valueToTree(answers.get(1)).path("data").fieldNames())
                .toIterable()
                .allMatch(field -> described.contains(" " + field + ":"));
    }
}
