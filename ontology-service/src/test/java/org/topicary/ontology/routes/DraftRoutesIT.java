package org.topicary.ontology.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.contracts.change.ChangeAction.ADD_TOPIC;
import static org.topicary.contracts.change.ChangeAction.MERGE_INTO;
import static org.topicary.contracts.change.ChangeAction.REMOVE_TOPIC;
import static org.topicary.contracts.change.ChangeAction.RENAME_TOPIC;
import static org.topicary.contracts.change.ChangeAction.SET_DEFINITION;
import static org.topicary.routetesting.Answers.atOnce;
import static org.topicary.routetesting.Answers.json;
import static org.topicary.routetesting.Answers.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.DraftChange;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.scheme.LoadReport;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;

/** Editing a draft, releasing it, and loading a new file under it. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class DraftRoutesIT {
    private static final String NS = "http://example.org/";

    private SchemeEditor first;
    private SchemeEditor second;
    private String scheme;

    @BeforeEach
    void loadAScheme() {
        first = new SchemeEditor("first editor");
        second = new SchemeEditor("second editor");
        scheme = first.loadNew(Fixtures.turtle("animals", "cats", "dogs", "felines"));
    }

    @Test
    void ofEditorsWhoChangeOneThingAtOnceOneWinsAndTheOthersAreTold() {
        for (ChangeAction action : List.of(RENAME_TOPIC, SET_DEFINITION)) {
            List<Integer> statuses = atOnce(IntStream.range(0, 8)
                    .<Supplier<Response>>mapToObj(i -> {
                        var editor = new SchemeEditor("editor " + i);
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
        assertThat(problem(409, first.edit(scheme, 0, Edit.of(REMOVE_TOPIC, NS + "cats", null))))
                .contains("revision 3");
        assertThat(first.edit(scheme, 3, Edit.of(RENAME_TOPIC, NS + "cats", "overruled"))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void editsOfDifferentThingsAtOnceAreAllKept() {
        List<Integer> statuses = atOnce(IntStream.range(0, 20)
                .<Supplier<Response>>mapToObj(i ->
                        () -> (i % 2 == 0 ? first : second).edit(scheme, 1, Edit.of(ADD_TOPIC, "breed " + i, "dogs")))
                .toList());

        assertThat(statuses).containsOnly(200);
        assertThat(first.releaseDraft(scheme, true))
                .extracting(Release::version, Release::topicCount)
                .containsExactly("2.0", 24);
    }

    @Test
    void editsComeTogetherOrNotAtAllAndUndoRespectsWhatBuildsOnThem() {
        problem(
                404,
                first.edit(
                        scheme, null, Edit.of(ADD_TOPIC, "birds", "animals"), Edit.of(MERGE_INTO, "cats", "nothing")));
        assertThat(first.draft(scheme).changes()).isEmpty();

        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        second.edit(scheme, ADD_TOPIC, "owls", "birds");
        assertThat(problem(409, first.undoLast(scheme))).contains("owls");
        assertThat(json(second.undoLast(scheme)).path("changes").findValuesAsText("state"))
                .containsExactly("UNDONE");
        assertThat(first.draft(scheme).changes())
                .singleElement()
                .extracting(DraftChange::editor, DraftChange::reason)
                .containsExactly("first editor", "tidying");
    }

    @Test
    void whatReplacesAStateThatHasChangedSinceItWasSeenIsRefused() {
        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        first.releaseDraft(scheme, false);
        int seen = first.draft(scheme).revision();
        second.edit(scheme, ADD_TOPIC, "fish", "animals");
        second.releaseDraft(scheme, false);
        second.edit(scheme, ADD_TOPIC, "owls", "birds");
        String releases = "schemes/" + scheme + "/releases";

        assertThat(problem(
                        409,
                        first.caller()
                                .send("POST", releases + "/1.0/restore", new ReleaseRequest(null, null, null, "1.1"))))
                .contains("is 1.2, and not 1.1");
        assertThat(problem(409, first.caller().upload(releases + "?current=1.1", Fixtures.turtle("plants", "ferns"))))
                .contains("is 1.2, and not 1.1");
        assertThat(problem(
                        409,
                        second.caller()
                                .send("DELETE", "schemes/" + scheme + "/draft/changes/last?revision=" + seen, null)))
                .contains("second editor has chosen to add 'owls'");
        assertThat(problem(
                        409,
                        first.caller().send("POST", releases + "/1.0/restore", new ReleaseRequest(null, null, seen))))
                .contains("not at " + seen);
        assertThat(first.draft(scheme).base()).isEqualTo("1.2");
        assertThat(first.draft(scheme).changes()).hasSize(1);
    }

    @Test
    void theSameFileAgainMakesNoReleaseAndSaysSo() {
        String file = Fixtures.turtle("animals", "cats", "dogs", "felines");
        assertThat(first.load(scheme, file))
                .extracting(LoadReport::unchanged, report -> report.release().version())
                .containsExactly(true, "1.0");

        first.edit(scheme, ADD_TOPIC, "birds", "animals");
        first.releaseDraft(scheme, false);
        first.edit(scheme, RENAME_TOPIC, "birds", "fowl");
        first.releaseDraft(scheme, false);

        assertThat(first.load(scheme, file).notes()).anyMatch(note -> note.startsWith("Nothing changed: release 1.2"));
        assertThat(first.caller().get("schemes/" + scheme + "/releases", Release[].class))
                .hasSize(3);
    }

    @Test
    void aDefinitionThatThePublisherHasChangedIsAConflictAndTheirsStays() {
        String file = "id,label,parent,definition\na,animals,,%s\nc,cats,a,%s\nd,dogs,a,They bark.\n";
        first.load(scheme, file.formatted("They move.", "They purr."));
        first.edit(scheme, SET_DEFINITION, "cats", "Ours, released.");
        first.edit(scheme, SET_DEFINITION, "dogs", "Ours, uncontested.");
        first.releaseDraft(scheme, false);
        first.edit(scheme, SET_DEFINITION, "animals", "Ours, in the draft.");

        assertThat(first.load(scheme, file.formatted("They breathe.", "They hunt."))
                        .conflicts())
                .map(ReleaseNotes.NotedChange::note)
                .containsExactly(
                        "it has since been defined as 'They hunt.'.", "it has since been defined as 'They breathe.'.");
        assertThat(ApiCaller.anonymous()
                        .get("schemes/" + scheme + "/export?format=nt")
                        .asString())
                .contains("They hunt.", "Ours, uncontested.")
                .doesNotContain("Ours, released.");
    }

    @Test
    void anUnknownParentIsSaidToBeNewAndADryRunChangesNothing() {
        var request = new EditRequest(List.of(Edit.of(ChangeAction.ADD_PARENT, "cats", "felnies")), null, null, true);

        assertThat(first.caller()
                        .call("POST", "schemes/" + scheme + "/draft/changes", request, EditResult.class)
                        .notes())
                .singleElement()
                .asString()
                .contains("no topic 'felnies'", "new top topic");
        assertThat(first.draft(scheme).changes()).isEmpty();
    }
}
