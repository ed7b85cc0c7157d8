package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.contracts.change.ChangeAction.ADD_ALTERNATIVE_LABEL;
import static org.topicary.contracts.change.ChangeAction.ADD_TOPIC;
import static org.topicary.contracts.change.ChangeAction.REMOVE_TOPIC;
import static org.topicary.contracts.change.ChangeAction.RENAME_TOPIC;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;

/** Drafts with proposals, commands and GraphQL. DraftRoutesIT, in ontology-service, has the rest. */
@ExtendWith(SharedStack.class)
class DraftIT {
    private static final String NS = "http://example.org/";

    private final Stack stack;
    private final Client first;
    private final Client second;
    private final String scheme;

    DraftIT(Stack stack) {
        this.stack = stack;
        this.first = Client.of(stack, "first editor", "editor");
        this.second = Client.of(stack, "second editor", "editor");
        this.scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs", "felines"));
    }

    @Test
    void graphqlUndoesAChangeAndRefusesARollbackFromAStaleRevision() {
        int seen = first.draft(scheme).revision();
        second.edit(scheme, ADD_TOPIC, "birds", "animals");
        second.release(scheme, "from-draft", false);
        second.edit(scheme, ADD_TOPIC, "owls", "birds");

        assertThat(stack.graphql(
                                "mutation { rollBack(scheme: \"%s\", to: \"1.0\", revision: %d) { id } }"
                                        .formatted(scheme, seen),
                                first.headers())
                        .toString())
                .contains("not at " + seen);
        assertThat(stack.data(
                                "mutation { undoChange(scheme: \"%s\") { changes { state } } }".formatted(scheme),
                                second.headers())
                        .findValuesAsText("state"))
                .containsExactly("UNDONE");
    }

    @Test
    void anInconsistentDraftIsNotReleased() {
        assertThat(Stack.problem(409, first.send("POST", "schemes/" + scheme + "/releases/from-draft", null)))
                .contains("nothing to release");
        stack.run("draft", "edit", scheme, "add-parent", "animals", "cats").succeeded();

        assertThat(stack.run("release", scheme).failed()).contains("'cats' is under 'animals', which is under 'cats'");
        JsonNode draft = stack.data(
                "{ scheme(id: \"%s\") { draft { check { releasable inconsistencies { kind } } diff { nodes { label aspect after } } } } }"
                        .formatted(scheme),
                first.headers());
        assertThat(draft.findValuesAsText("kind")).containsExactly("CYCLE");
        assertThat(draft.at("/scheme/draft/diff/nodes").toString())
                .isEqualTo("[{\"label\":\"animals\",\"aspect\":\"PARENT\",\"after\":\"cats\"}]");
    }

    @Test
    void aMergedTopicStillResolvesAndRollingBackIsANewRelease() {
        Release original = first.get("schemes/" + scheme, Release.class);
        String proposal = first.suggest(scheme, "felines", PlainRelation.ALTERNATIVE_LABEL_OF, "cats")
                .proposal();
        first.accept(proposal, ProposalStatus.IN_DRAFT);
        first.edit(scheme, REMOVE_TOPIC, "dogs", null);
        assertThat(first.release(scheme, "from-draft", false).version()).isEqualTo("1.1");

        assertThat(stack.get("/schemes/" + scheme + "/topics/felines.nt").body())
                .contains("#deprecated> \"true\"", "isReplacedBy> <" + NS + "cats>");
        assertThat(stack.data("{ scheme(id: \"%s\") { topic(iri: \"%sdogs\") { deprecated successors { label } } } }"
                                .formatted(scheme, NS))
                        .at("/scheme/topic")
                        .toString())
                .isEqualTo("{\"deprecated\":true,\"successors\":[{\"label\":\"animals\"}]}");
        assertThat(first.get("schemes/" + scheme + "/releases/1.1/notes", ReleaseNotes.class)
                        .text())
                .contains("first editor", "Merge 'felines' into 'cats': as discussed");

        assertThat(first.release(scheme, "1.0/restore", false))
                .extracting(Release::version, Release::hash)
                .containsExactly("1.2", original.hash());
        assertThat(first.await(proposal, ProposalStatus.OPEN).outcome()).contains("1.2");
        assertThat(Loads.text(stack, scheme, Schemes.turtle("animals", "cats", "dogs", "felines"))
                        .hash())
                .isEqualTo(original.hash());
    }

    @Test
    void aNewUpstreamFileKeepsLocalChangesAndListsTheConflicts() throws IOException {
        String puppies = first.suggest(scheme, "dogs", PlainRelation.PARENT_OF, "puppies")
                .proposal();
        first.accept(puppies, ProposalStatus.IN_DRAFT);
        first.edit(scheme, ADD_TOPIC, "kittens", "cats");
        first.release(scheme, "from-draft", false);
        first.edit(scheme, ADD_ALTERNATIVE_LABEL, "kittens", "kitties");
        first.edit(scheme, RENAME_TOPIC, "felines", "Felidae");

        Path upstream = stack.file("upstream.ttl", Schemes.turtle("animals", "cats", "fish"));
        assertThat(stack.run("load", upstream, "--as", scheme).err())
                .contains("carried over: 1", "Conflict: cannot add 'puppies'", "Conflict: cannot rename 'felines'");

        assertThat(stack.data("{ scheme(id: \"%s\") { topics { nodes { label } } } }".formatted(scheme))
                        .findValuesAsText("label"))
                .containsExactly("animals", "cats", "fish", "kittens");
        assertThat(first.await(puppies, ProposalStatus.CONFLICT).outcome()).contains("2.0", "no longer has 'dogs'");
        assertThat(first.draft(scheme).changes())
                .singleElement()
                .matches(change -> change.summary().contains("kitties"));
        assertThat(first.draft(scheme).conflicts())
                .singleElement()
                .matches(change -> change.summary().contains("Felidae"));
        assertThat(first.get("schemes/" + scheme + "/releases/2.0/notes", ReleaseNotes.class)
                        .conflicts())
                .hasSize(1);
        assertThat(stack.run("load", upstream, "--as", scheme, "--discard-local")
                        .succeeded())
                .contains("in 3 topics");
    }

    @Test
    void usageIsCountedByFormatWithoutCrawlers() {
        String topics = "/schemes/" + scheme + "/topics/";
        Stream.of(
                        topics + "cats",
                        topics + "cats.ttl",
                        topics + "dogs.ttl",
                        "/api/v1/schemes/" + scheme + "/export?format=csv")
                .forEach(address -> {
                    stack.get(address, "User-Agent", "Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0");
                    stack.get(address, "User-Agent", "Mozilla/5.0 (compatible; Googlebot/2.1)");
                });

        await().untilAsserted(
                        () -> assertThat(stack.data(
                                                "{ scheme(id: \"%s\") { usage(top: 1) { downloads { format count } topicRequests { format count } topTopics { topic { label } count } } } }"
                                                        .formatted(scheme))
                                        .at("/scheme/usage")
                                        .toString()
                                        .replace("\"", ""))
                                .isEqualTo(
                                        "{downloads:[{format:csv,count:1}],topicRequests:[{format:ttl,count:2},{format:html,count:1}],topTopics:[{topic:{label:cats},count:2}]}"));
    }
}
