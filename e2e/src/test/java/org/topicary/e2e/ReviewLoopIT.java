package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.scheme.Release;

/** From a contributor's suggestion to a release that every service answers from. */
@ExtendWith(SharedStack.class)
@Isolated("It kills the broker.")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewLoopIT {
    private static final String RUN = Long.toString(System.currentTimeMillis(), 36);

    private final Stack stack;
    private final Client contributor;
    private final Client editor;
    private final String scheme;

    ReviewLoopIT(Stack stack) throws IOException {
        this.stack = stack;
        this.contributor = Client.of(stack, "contributor", "contributor");
        this.editor = Client.of(stack, "editor", "editor");
        this.scheme = Loads.editableCso(stack);
    }

    @Test
    void aSuggestedTopicIsFoundEverywhereOnceItIsAcceptedAndReleased() throws Exception {
        String topic = "retrieval augmented reasoning " + RUN;
        String id = stack.run("suggest", scheme, "machine learning", "parent-of", topic)
                .succeeded()
                .strip();
        assertThat(contributor
                        .suggest(scheme, topic, PlainRelation.CHILD_OF, "machine learning")
                        .proposal())
                .isEqualTo(id);
        assertThat(stack.run("review", "list").succeeded()).contains(topic);
        assertThat(stack.run("review", "accept", id).succeeded()).contains("in the draft");

        assertReleases(
                topic,
                id,
                () -> assertThat(stack.run("release", scheme).succeeded())
                        .contains("Topic: 1 added", "Add '" + topic + "' as a child of 'machine learning'"));
    }

    @Test
    void theSameHoldsWhenKafkaIsDownAtAcceptanceAndEveryEventComesTwice() throws Exception {
        String topic = "neurosymbolic program repair " + RUN;
        String id = contributor
                .suggest(scheme, "software engineering", PlainRelation.PARENT_OF, topic)
                .proposal();
        ProcessHandle broker = stack.process("kafka");
        broker.destroyForcibly();
        broker.onExit().get(1, TimeUnit.MINUTES);

        assertThat(editor.decide(Decision.Ruling.ACCEPT, id).statusCode()).isEqualTo(200);
        assertThat(editor.draft(scheme).changes()).isEmpty();
        editor.await(id, ProposalStatus.IN_DRAFT);

        var kafka = stack.kafka();
        kafka.repeat("change.approved", topic);
        awaitALaterApproval();
        assertThat(editor.draft(scheme).changes())
                .filteredOn(change -> id.equals(change.proposal()))
                .hasSize(1);
        assertThat(editor.get("proposals/" + id, Proposal.class).status()).isEqualTo(ProposalStatus.IN_DRAFT);
        assertReleases(topic, id, () -> editor.release(scheme, "from-draft", false));

        kafka.repeat("change.approved", topic);
        kafka.send(
                "change.settled",
                kafka.read("change.settled", topic).stream()
                        .filter(record -> record.contains(topic))
                        .findFirst()
                        .orElseThrow());
        awaitALaterApproval();
        assertThat(editor.draft(scheme).changes()).isEmpty();
        assertThat(editor.get("proposals/" + id, Proposal.class).status()).isEqualTo(ProposalStatus.RELEASED);
    }

    /** Events keep their order, so those before this one have been handled when it has. */
    private void awaitALaterApproval() {
        editor.accept(
                contributor
                        .suggest(scheme, "robotics", PlainRelation.PARENT_OF, Stack.newId("marker"))
                        .proposal(),
                ProposalStatus.IN_DRAFT);
        editor.call("DELETE", "schemes/" + scheme + "/draft/changes/last", null, EditResult.class);
    }

    private void assertReleases(String topic, String proposal, Runnable release) throws InterruptedException {
        Release old = editor.get("schemes/" + scheme, Release.class);
        String oldExport = "/api/v1/schemes/" + scheme + "/export?format=nt&version=" + old.version();
        String oldTriples = stack.get(oldExport).body();
        List<Long> processes = Stack.SERVICES.stream()
                .map(service -> stack.process(service).pid())
                .toList();
        assertThat(tags(topic, old.version())).doesNotContain(topic);
        assertThat(sparqlKnows(topic)).isFalse();

        try (var subscriber = new Subscription(
                stack,
                "subscription { released(scheme: \"%s\") { version topicCount } }".formatted(scheme),
                Map.of())) {
            release.run();
            assertThat(subscriber.next().at("/payload/data/released/topicCount").asInt())
                    .isEqualTo(old.topicCount() + 1);
        }

        assertThat(tags(topic, null)).contains(topic);
        assertThat(sparqlKnows(topic)).isTrue();
        assertThat(contributor.await(proposal, ProposalStatus.RELEASED).outcome())
                .isEqualTo("1." + old.number());
        assertThat(stack.get(oldExport).body().equals(oldTriples))
                .as("the old release is unchanged")
                .isTrue();
        assertThat(tags(topic, old.version())).doesNotContain(topic);
        assertThat(Stack.SERVICES).map(service -> stack.process(service).pid()).isEqualTo(processes);
    }

    private List<String> tags(String topic, String version) {
        String path = "schemes/" + scheme + "/classify?mode=fast" + (version == null ? "" : "&version=" + version);
        return editor
                .call("POST", path, Map.of("title", "A survey of " + topic), Classification.class)
                .topics()
                .stream()
                .map(ScoredTopic::label)
                .toList();
    }

    private boolean sparqlKnows(String topic) {
        String query =
                "ASK { ?parent <http://cso.kmi.open.ac.uk/schema/cso#superTopicOf> [ <http://www.w3.org/2000/01/rdf-schema#label> \"%s\"@en ] }"
                        .formatted(topic);
        return Stack.json(
                        stack.get("/sparql?query=" + Stack.encode(query), "Accept", "application/sparql-results+json"))
                .path("boolean")
                .asBoolean();
    }
}
