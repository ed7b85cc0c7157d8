package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.contracts.change.ChangeAction.ADD_ALTERNATIVE_LABEL;
import static org.topicary.contracts.change.ChangeAction.ADD_TOPIC;
import static org.topicary.contracts.change.ChangeAction.MERGE_INTO;
import static org.topicary.contracts.change.ChangeAction.REMOVE_TOPIC;
import static org.topicary.contracts.change.ChangeAction.RENAME_TOPIC;
import static org.topicary.contracts.change.ChangeAction.SET_DEFINITION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.DraftChange;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.scheme.LoadReport;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;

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
    void ofEditorsWhoChangeOneThingAtOnceOneWinsAndTheOthersAreTold() {
        for (ChangeAction action : List.of(RENAME_TOPIC, SET_DEFINITION)) {
            List<Integer> statuses = Client.atOnce(IntStream.range(0, 8)
                    .<Supplier<HttpResponse<String>>>mapToObj(i -> {
                        Client editor = Client.of(stack, "editor " + i, "editor");
                        return () -> editor.edit(scheme, null, Edit.of(action, NS + "cats", "text " + i));
                    })
                    .toList());

            assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
            assertThat(first.draft(scheme).changes())
                    .filteredOn(change -> change.change().action() == action)
                    .singleElement()
                    .matches(change -> change.change().text().equals("text " + statuses.indexOf(200))
                            && change.editor().equals("editor " + statuses.indexOf(200)));
        }
        assertThat(Stack.problem(409, first.edit(scheme, 0, Edit.of(REMOVE_TOPIC, NS + "cats", null))))
                .contains("revision 3");
        assertThat(first.edit(scheme, 3, Edit.of(RENAME_TOPIC, NS + "cats", "overruled"))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void editsOfDifferentThingsAtOnceAreAllKept() {
        List<Integer> statuses = Client.atOnce(IntStream.range(0, 20)
                .<Supplier<HttpResponse<String>>>mapToObj(i ->
                        () -> (i % 2 == 0 ? first : second).edit(scheme, 1, Edit.of(ADD_TOPIC, "breed " + i, "dogs")))
                .toList());

        assertThat(statuses).containsOnly(200);
        assertThat(first.release(scheme, "from-draft", true))
                .extracting(Release::version, Release::topicCount)
                .containsExactly("2.0", 24);
    }

    @Test
    void editsComeTogetherOrNotAtAllAndUndoRespectsWhatBuildsOnThem() {
        Stack.problem(
                404,
                first.edit(
                        scheme, null, Edit.of(ADD_TOPIC, "birds", "animals"), Edit.of(MERGE_INTO, "cats", "nothing")));
        assertThat(first.draft(scheme).changes()).isEmpty();

        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        second.edit(scheme, ADD_TOPIC, "owls", "birds");
        assertThat(Stack.problem(409, first.send("DELETE", "schemes/" + scheme + "/draft/changes/last", null)))
                .contains("owls");
        assertThat(stack.data(
                                "mutation { undoChange(scheme: \"%s\") { changes { state } } }".formatted(scheme),
                                second.headers())
                        .findValuesAsText("state"))
                .containsExactly("UNDONE");
        assertThat(first.draft(scheme).changes())
                .singleElement()
                .extracting(DraftChange::editor, DraftChange::reason)
                .containsExactly("first editor", "tidying");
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
    void whatReplacesAStateThatHasChangedSinceItWasSeenIsRefused() {
        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        first.release(scheme, "from-draft", false);
        int seen = first.draft(scheme).revision();
        second.edit(scheme, ADD_TOPIC, "fish", "animals");
        second.release(scheme, "from-draft", false);
        second.edit(scheme, ADD_TOPIC, "owls", "birds");
        String releases = "schemes/" + scheme + "/releases";

        assertThat(Stack.problem(
                        409,
                        first.send("POST", releases + "/1.0/restore", new ReleaseRequest(null, null, null, "1.1"))))
                .contains("is 1.2, and not 1.1");
        assertThat(Stack.problem(
                        409,
                        stack.post(
                                "/api/v1/" + releases + "?current=1.1",
                                Schemes.turtle("plants", "ferns"),
                                first.headers())))
                .contains("is 1.2, and not 1.1");
        assertThat(Stack.problem(
                        409, second.send("DELETE", "schemes/" + scheme + "/draft/changes/last?revision=" + seen, null)))
                .contains("second editor has chosen to add 'owls'");
        assertThat(stack.graphql(
                                "mutation { rollBack(scheme: \"%s\", to: \"1.0\", revision: %d) { id } }"
                                        .formatted(scheme, seen),
                                first.headers())
                        .toString())
                .contains("not at " + seen);
        assertThat(first.draft(scheme).base()).isEqualTo("1.2");
        assertThat(first.draft(scheme).changes()).hasSize(1);
    }

    @Test
    void theSameFileAgainMakesNoReleaseAndSaysSo() {
        String file = Schemes.turtle("animals", "cats", "dogs", "felines");
        assertThat(load(file))
                .extracting(LoadReport::unchanged, report -> report.release().version())
                .containsExactly(true, "1.0");

        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        first.release(scheme, "from-draft", false);
        first.edit(scheme, RENAME_TOPIC, "birds", "fowl");
        first.release(scheme, "from-draft", false);

        assertThat(load(file).notes()).anyMatch(note -> note.startsWith("Nothing changed: release 1.2"));
        assertThat(first.get("schemes/" + scheme + "/releases", Release[].class))
                .hasSize(3);
    }

    @Test
    void aDefinitionThatThePublisherHasChangedIsAConflictAndTheirsStays() {
        String file = "id,label,parent,definition\na,animals,,%s\nc,cats,a,%s\nd,dogs,a,They bark.\n";
        load(file.formatted("They move.", "They purr."));
        first.edit(scheme, SET_DEFINITION, "cats", "Ours, released.");
        first.edit(scheme, SET_DEFINITION, "dogs", "Ours, uncontested.");
        first.release(scheme, "from-draft", false);
        first.edit(scheme, SET_DEFINITION, "animals", "Ours, in the draft.");

        assertThat(load(file.formatted("They breathe.", "They hunt.")).conflicts())
                .map(ReleaseNotes.NotedChange::note)
                .containsExactly(
                        "it has since been defined as 'They hunt.'.", "it has since been defined as 'They breathe.'.");
        assertThat(stack.get("/api/v1/schemes/" + scheme + "/export?format=nt").body())
                .contains("They hunt.", "Ours, uncontested.")
                .doesNotContain("Ours, released.");
    }

    @Test
    void aProposalThatTheDraftHoldsAlreadySharesTheFateOfThatChange() {
        String birds = second.suggest(scheme, "animals", PlainRelation.PARENT_OF, "birds")
                .proposal();
        String fish = second.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fish")
                .proposal();
        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        first.edit(scheme, ADD_TOPIC, "fish", "animals");

        assertThat(second.accept(birds, ProposalStatus.IN_DRAFT).outcome()).contains("held this already");
        second.accept(fish, ProposalStatus.IN_DRAFT);
        assertThat(first.draft(scheme).changes()).hasSize(2);

        first.call("DELETE", "schemes/" + scheme + "/draft/changes/last", null, EditResult.class);
        first.release(scheme, "from-draft", false);
        second.await(fish, ProposalStatus.OPEN);
        assertThat(second.await(birds, ProposalStatus.RELEASED).outcome()).isEqualTo("1.1");
    }

    @Test
    void aChangeThatANewFileHasAlreadyIsReleasedByIt() {
        String birds = second.suggest(scheme, "animals", PlainRelation.PARENT_OF, "birds")
                .proposal();
        second.accept(birds, ProposalStatus.IN_DRAFT);

        assertThat(load(Schemes.turtle("animals", "cats", "birds")).conflicts()).isEmpty();

        assertThat(second.await(birds, ProposalStatus.RELEASED).outcome()).isEqualTo("2.0");
        assertThat(first.draft(scheme).changes()).isEmpty();
    }

    @Test
    void anUnknownParentIsSaidToBeNewAndADryRunChangesNothing() {
        var request = new EditRequest(List.of(Edit.of(ChangeAction.ADD_PARENT, "cats", "felnies")), null, null, true);

        assertThat(first.call("POST", "schemes/" + scheme + "/draft/changes", request, EditResult.class)
                        .notes())
                .singleElement()
                .asString()
                .contains("no topic 'felnies'", "new top topic");
        assertThat(first.draft(scheme).changes()).isEmpty();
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

    private LoadReport load(String file) {
        return LoadCommand.load(first.api(), scheme, null, "scheme", BodyPublishers.ofString(file));
    }
}
