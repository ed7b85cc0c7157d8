package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.feedback.PlainRelation;

class PortalEditorialIT extends BrowserTest {
    @Test
    void anEditorWorksTheQueueByKeyboardAndReleasesTheDraft() throws IOException {
        String id = Loads.editableCso(stack);
        suggest(id, "semantic web", "semantic divining");
        suggest(id, "semantic web", "semantic gardening");
        Tab tab = signedIn("eve", "editor").open("/schemes/" + id + "/audit");

        tab.button("Propose this fix").first().click();
        expect(tab.find(".finding [role=status]")).isFocused();
        tab.check("audit-editor");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stack.json(stack.get("/api/v1/proposals?scheme=" + id, stack.as("eve", "editor")))
                                .path("totalCount")
                                .asInt()
                        == 3);
        tab.follow(tab.link("the review"));
        tab.check("review");
        // The check has moved the queue's place.
        tab.page.reload();

        List<String> order = tab.find(".queue a").allTextContents();
        tab.press("j");
        for (String proposal : order) {
            expect(tab.role(AriaRole.CHECKBOX, proposal)).isFocused();
            tab.press(proposal.contains("gardening") ? new String[] {"r", "N", "o", "Enter"} : new String[] {"a"});
            expect(tab.find("[role=status]"))
                    .containsText((proposal.contains("gardening") ? "Rejected: " : "Accepted: ") + proposal);
        }
        expect(tab.find(".empty")).isVisible();

        awaitChanges(id, 2);
        tab.follow(tab.link("Draft"));
        tab.pick(tab.role(AriaRole.COMBOBOX, "Topic"), "linked data");
        edit(tab, ChangeAction.ADD_ALTERNATIVE_LABEL, "Label, text or address", "threaded data");
        expect(tab.find("main .list > li")).hasCount(3);
        tab.check("draft");

        tab.follow(tab.link("Check and release"));
        expect(tab.find("table")).containsText("semantic divining");
        tab.field("A remark").fill("From the portal.");
        tab.check("release");
        tab.button("Release the draft").click();
        tab.link("Read its notes").click(new Locator.ClickOptions().setTimeout(120_000));

        expect(tab.heading()).hasText("Release 1.1");
        expect(tab.find("main")).containsText("threaded data");
        tab.check("notes");
        assertThat(stack.post(
                                "/api/v1/schemes/" + id + "/classify?mode=fast",
                                "{\"title\": \"Semantic divining and semantic gardening\"}")
                        .body())
                .contains("\"label\":\"semantic divining\"")
                .doesNotContain("\"label\":\"semantic gardening\"");
    }

    @Test
    void aCycleBlocksTheReleaseUntilItIsUndoneAndAReleaseRollsBack() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        Loads.text(stack, id, Schemes.turtle("animals", "cats"));
        Tab tab = signedIn("eve", "editor").open("/schemes/" + id + "/topics/animals");

        tab.follow(tab.link("Edit"));
        tab.check("draft-empty");
        edit(tab, ChangeAction.ADD_PARENT, "The other topic", "cats");
        tab.follow(tab.link("Check and release"));
        expect(tab.find(".callout.error")).containsText("Cycle");
        expect(tab.button("Release the draft")).hasCount(0);
        tab.check("release-blocked");

        tab.follow(tab.link("Go back to the draft"));
        tab.find("button:text-is('Undo')").press("Enter");
        expect(tab.find(".empty")).isVisible();
        expect(tab.find("#live")).isFocused();

        tab.open("/schemes/" + id + "/releases/1.0").page.onceDialog(Dialog::accept);
        tab.button("Roll back").click();
        expect(tab.heading()).hasText("Release 2.1 is out");
        expect(tab.find("#scheme-version")).hasText("2.1");
        tab.check("released");
        expect(tab.open("/schemes/" + id + "/topics/dogs").heading()).hasText("dogs");
    }

    @Test
    void aMistypedParentIsAskedAboutAndAPageThatIsOutOfDateRollsNothingBack() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        Loads.text(stack, id, Schemes.turtle("animals", "cats", "felines"));
        Client colleague = Client.of(stack, "max", "editor");
        Tab stale = signedIn("eve", "editor").open("/schemes/" + id + "/releases/1.0");
        Tab tab = signedIn("eve", "editor").open("/schemes/" + id + "/topics/cats");
        tab.follow(tab.link("Edit"));

        edit(tab, ChangeAction.ADD_PARENT, "The other topic", "felinse");
        expect(tab.find("main [role=alert]")).containsText("Did you mean “felines”?");
        tab.check("draft-new-topic");
        assertThat(colleague.draft(id).changes()).isEmpty();
        tab.button("Add it as a new top topic").click();
        expect(tab.find("main .list > li")).containsText("Make 'cats' a child of 'felinse'");

        colleague.release(id, "from-draft", false);
        stale.page.onceDialog(Dialog::accept);
        stale.button("Roll back").click();
        expect(stale.find("#notices")).containsText("The current release is 2.1, and not 2.0");
        stale.wasRefusedWith(409);
    }

    @Test
    void aProposalIsDiscussedAndAmendedAndAContributorCannotDecide() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        suggest(id, "dogs", "kittens");
        Tab tab = signedIn("eve", "editor").open("/schemes/" + id + "/review/feedback");
        tab.check("review-feedback");

        tab.open("/schemes/" + id + "/review").press("j", "o");
        tab.field("Your remark").fill("Under <i>cats</i>, surely?");
        tab.page.waitForLoadState();
        tab.button("Add the remark").click();
        expect(tab.find("blockquote").last()).hasText("Under <i>cats</i>, surely?");

        Tab author = signedIn("ada", "contributor").open(tab.page.url());
        expect(author.find("blockquote").last()).containsText("surely?");
        expect(author.button("Accept")).hasCount(0);
        expect(author.open("/schemes/" + id + "/review").heading()).hasText("Not allowed");
        author.wasRefusedWith(403);

        tab.find("summary").click();
        tab.check("proposal");
        tab.pick(tab.field("The other topic"), "cats");
        tab.button("Accept as amended").click();
        expect(tab.find(".callout")).containsText("'kittens' as a child of 'cats'");
        awaitChanges(id, 1);
    }

    @Test
    void proposalsAreRejectedInBulkAndReopened() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats"));
        suggest(id, "cats", "dragons");
        suggest(id, "cats", "unicorns");
        Tab tab = signedIn("eve", "editor").open("/schemes/" + id + "/review");

        tab.role(AriaRole.CHECKBOX, "All").check();
        tab.field("Reason").fill("Mythical.");
        // Only after R does Enter reject. Had it decided them here, the button would find nothing ticked.
        tab.press("Enter");
        expect(tab.find("review-queue .htmx-request, [role=status]")).hasCount(0);
        tab.button("Reject").click();
        expect(tab.find("[role=status]")).containsText("Rejected: 2 proposals");

        tab.follow(tab.link("Rejected"));
        tab.press("j", "j", "x");
        tab.button("Reopen").click();
        expect(tab.find(".queue > li")).hasCount(1);
        tab.follow(tab.link("Waiting"));
        expect(tab.find(".queue > li")).hasCount(1);
    }

    private void suggest(String scheme, String parent, String child) {
        Client.of(stack, "ada", "contributor")
                .call(
                        "POST",
                        "schemes/" + scheme + "/proposals/relations",
                        new NewSuggestion(parent, PlainRelation.PARENT_OF, child, "It is widely used.", null),
                        Contribution.class);
    }

    private void awaitChanges(String scheme, int count) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Client.of(stack, "eve", "editor")
                                .draft(scheme)
                                .changes()
                                .size()
                        == count);
    }

    private static void edit(Tab tab, ChangeAction action, String field, String value) {
        tab.find("[name=action]").selectOption(action.name());
        tab.field(field).fill(value);
        tab.press("Enter");
    }
}
