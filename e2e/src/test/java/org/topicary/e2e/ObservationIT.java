package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.status.DeadLetter;

/** What an operator sees of a running stack. */
@RunsFirst
@Order(SpareStack.LAST + 2)
@ExtendWith(SharedStack.class)
class ObservationIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final InstalledStack installed;
    private final Stack stack;

    ObservationIT(InstalledStack installed) {
        this.installed = installed;
        this.stack = installed.stack();
    }

    @Test
    void theReleaseArchiveStartsAndTagsAPaper() {
        assertThat(installed.greeting()).contains("ontology matching", stack.url() + "/graphql");
    }

    @Test
    void aTraceFollowsAnUploadThroughItsJobAndTheOutboxToEveryServiceWithoutItsQuery() {
        String trace = UUID.randomUUID().toString().replace("-", "");
        String[] headers = {
            "Authorization",
            "Bearer " + stack.token("ada", "admin"),
            "traceparent",
            "00-" + trace + "-00f067aa0ba902b7-01"
        };
        stack.post("/api/v1/schemes/traced/releases?title=confidential", Schemes.turtle("animals", "cats"), headers);
        stack.post("/api/v1/schemes/starter/batches?mode=fast", BatchIT.papers(2), headers);
        stack.post("/api/v1/schemes/starter/batches?mode=best", BatchIT.papers(2), headers);

        await().atMost(PATIENCE).untilAsserted(() -> {
            List<String> exports = installed.traces().exports(trace);
            assertThat(exports)
                    .anyMatch(export -> export.contains("gateway"))
                    .anyMatch(export -> export.contains("job load"))
                    .anyMatch(export -> export.contains("take paper.submitted"))
                    .anyMatch(export -> export.contains("tag papers"))
                    .noneMatch(export -> export.contains("confidential"));
            assertThat(Stack.SERVICES)
                    .allSatisfy(service -> assertThat(exports)
                            .anyMatch(export -> export.contains(service) && export.contains("take scheme.released")));
        });
        assertThat(stack.kafka().read("scheme.released", "traced"))
                .last()
                .asString()
                .contains(trace);
    }

    @Test
    void everyLineOfALogIsJson() {
        for (String program : Stack.PROGRAMS) {
            assertThat(stack.log(program).lines().filter(line -> !line.startsWith("Picked up JAVA_TOOL_OPTIONS")))
                    .isNotEmpty()
                    .allMatch(line -> Json.read(line, JsonNode.class).has("level"));
        }
    }

    @Test
    void aDeadLetterIsCountedListedReplayedAndDiscarded() {
        String feedback = stack.url("feedback-service");
        Client admin = Client.of(stack, "ops", "admin");
        Supplier<List<DeadLetter>> listed = () -> List.of(admin.get("dead-letters", DeadLetter[].class));
        stack.kafka().send("change.proposed", "junk \0");

        DeadLetter first = await().atMost(PATIENCE)
                .until(listed::get, letters -> !letters.isEmpty())
                .get(0);
        assertThat(first)
                .extracting(DeadLetter::service, DeadLetter::topic, DeadLetter::record)
                .containsExactly("feedback-service", "change.proposed", "junk \uFFFD");
        assertThat(stack.run("dead-letters", "list").succeeded()).contains(first.id(), "no event of change.proposed");
        await().atMost(PATIENCE).until(() -> stack.metric(feedback, "topicary_dead_letters") == 1);

        stack.run("dead-letters", "replay", first.id()).succeeded();
        Stack.problem(404, admin.send("POST", "dead-letters/" + first.id() + "/replay", null));
        DeadLetter again = await().atMost(PATIENCE)
                .until(listed::get, letters -> !letters.isEmpty())
                .get(0);
        assertThat(again.id()).isNotEqualTo(first.id());

        stack.data("mutation { discardDeadLetter(id: \"" + again.id() + "\") { id } }", admin.headers());
        assertThat(stack.data("{ deadLetters(service: \"feedback\") { id } }", admin.headers())
                        .path("deadLetters"))
                .isEmpty();
    }

    @Test
    void theMetricsSayWhatWasTaggedAndWhatEachReplicaServes() {
        String classifier = stack.url("classifier-service");
        String fast = "topicary_classification_seconds_count.*fast";
        double before = stack.metric(classifier, fast);
        stack.post("/api/v1/schemes/starter/classify?mode=fast", BatchIT.paper(0));

        assertThat(stack.metric(classifier, fast)).isGreaterThan(before);
        assertThat(Stack.SERVICES)
                .allMatch(service ->
                        stack.metric(stack.url(service), "topicary_release_served.*starter.*version=\"1.0\"") == 1);
    }

    @Test
    void aProgramWithoutAnIdentityProviderDoesNotStart() throws Exception {
        try (var gateway =
                new Replica(stack, "gateway", command -> command.environment().remove("TOPICARY_AUTH_KEYS"))) {
            assertThat(gateway.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(gateway.process.exitValue()).isNotZero();
            assertThat(gateway.log()).contains("No identity provider", "TOPICARY_OIDC_ISSUER");
        }
    }
}
