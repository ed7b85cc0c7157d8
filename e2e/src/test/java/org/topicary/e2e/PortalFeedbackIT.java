package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.Verdict;

class PortalFeedbackIT extends BrowserTest {
    private static final String MARKUP = "<b onmouseover=alert(1)>Too broad</b>";

    @Test
    void aTopicItsRelationsAndItsSchemeTakeFeedbackInPlaceWhichIsThenMineToChange() throws IOException {
        stack.needCso();
        Tab tab = signedIn(Stack.newId("ada"), "contributor").open("/contributions");
        tab.check("contributions-empty");

        tab.open("/schemes/cso/topics/semantic_search").link("Give feedback").press("Enter");
        tab.role(AriaRole.RADIO, "Correct").check();
        tab.check("feedback");
        send(tab, "Send the rating");
        tab.link("Say more").click();
        expect(tab.role(AriaRole.RADIO, "Correct")).isChecked();
        tab.field("It is").last().selectOption("parent_of");
        tab.field("A topic, known or new").fill("semantic divining");
        send(tab, "Suggest it");
        tab.check("feedback-sent");
        tab.press("Escape");
        expect(tab.link("Give feedback")).isFocused();

        tab.link("Feedback on child of semantic web").click();
        tab.role(AriaRole.RADIO, "Incorrect").check();
        tab.field("Comment").fill(MARKUP);
        send(tab, "Send the rating");

        tab.open("/schemes/cso").link("Give feedback").click();
        tab.field("What do you think").fill("A fine scheme.");
        tab.check("feedback-scheme");
        send(tab, "Send the comment");

        tab.follow(tab.link("My contributions").last());
        expect(tab.find("main .list > li")).hasCount(4);
        var rating = tab.find("li:has-text('child of'):has(.error)");
        expect(rating.locator("blockquote")).hasText(MARKUP);
        rating.locator("summary").click();
        tab.check("contributions");
        rating.getByLabel("It is complicated").check();
        tab.button("Save").click();
        expect(tab.find("li .badge:text-is('complicated')")).isVisible();
        tab.find("li:has-text('semantic divining') summary").click();
        tab.page.onceDialog(Dialog::dismiss);
        tab.button("Retract").click();
        tab.page.onceDialog(Dialog::accept);
        tab.button("Retract").click();
        expect(tab.find("main .list > li")).hasCount(3);

        assertThat(tab.download(tab.link("Export them all")))
                .contains("A fine scheme.", "COMPLICATED")
                .doesNotContain("divining");
        tab.page.onceDialog(Dialog::accept);
        tab.button("Erase them all").click();
        expect(tab.find(".empty")).isVisible();
    }

    @Test
    void theFormsKeepEarlierCommentsAndSayWhatWasRejectedAndATabErasesItsOwnKind() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats"));
        String name = Stack.newId("ada");
        Client ada = Client.of(stack, name, "contributor");
        ada.call(
                "POST",
                "schemes/" + id + "/feedback/ratings",
                new NewRating("cats", null, null, Verdict.INCORRECT, "Too broad."),
                Contribution.class);
        String rejected = ada.call(
                        "POST",
                        "schemes/" + id + "/proposals/relations",
                        new NewSuggestion("cats", PlainRelation.PARENT_OF, "dragons", "They purr.", null),
                        Contribution.class)
                .proposal();
        Client.of(stack, "eve", "editor").decide(Decision.Ruling.REJECT, rejected);

        Tab tab = signedIn(name, "contributor").open("/schemes/" + id + "/topics/cats");
        tab.link("Give feedback").click();
        expect(tab.field("Comment")).hasValue("Too broad.");
        tab.field("A topic, known or new").fill("dragons");
        tab.field("Why").fill("And hunt.");
        send(tab, "Suggest it");
        expect(tab.find("dialog")).containsText("They purr. And hunt.");
        expect(tab.find("dialog")).containsText("rejected this before");

        tab.open("/contributions?kind=suggestion").page.onceDialog(Dialog::accept);
        tab.button("Erase them all").click();
        expect(tab.find(".empty")).isVisible();
        expect(tab.open("/contributions").find("main blockquote")).hasText("Too broad.");
    }

    @Test
    void feedbackNeedsNoScriptsAndItsCountsAreForAnyone() {
        String id = Loads.text(stack, "id,label,parent,altLabel\na,animals,,\nc,cats,a,felines\n");
        String cats = stack.data("{ scheme(id: \"" + id + "\") { topic(label: \"cats\") { address } } }")
                .findValue("address")
                .asText();
        Tab plain = withoutScripts()
                .open("/sign-in/link?token=" + stack.token("ada", "contributor"))
                .open(cats + "?view=detailed");

        plain.follow(plain.link("Feedback on the label felines"));
        plain.role(AriaRole.RADIO, "Incorrect").check();
        plain.follow(plain.button("Send the rating"));
        expect(plain.heading()).hasText("Thank you");

        Tab reader = anonymous().open(cats);
        reader.link("Feedback on the label felines").click();
        expect(reader.find("dialog")).containsText("0 correct, 1 incorrect");
        expect(reader.find("dialog")).containsText("Sign in to give feedback");
    }

    @Test
    void aRefusalShowsInTheDialogAndAReviewSheetComesBack() throws IOException {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats"));
        Tab tab = signedIn("ada", "contributor").open("/schemes/" + id + "/topics/animals?view=graph");

        tab.find(".graph-panel").getByText("Give feedback").click();
        tab.pick(tab.field("A topic, known or new"), "cats");
        tab.button("Suggest it").click();
        expect(tab.find("dialog .notice")).containsText("already");
        expect(tab.field("A topic, known or new")).hasValue("cats");
        tab.wasRefusedWith(409);

        Path sheet = tab.open("/schemes/" + id + "/topics/animals")
                .page
                .waitForDownload(tab.link("as a sheet")::click)
                .path();
        tab.open("/schemes/" + id).link("Give feedback").click();
        tab.find("[name=sheet]").setInputFiles(sheet);
        send(tab, "Send the sheet");
        expect(tab.find("dialog")).containsText("0 suggestions and 0 ratings");
        tab.check("review-sheet");
    }

    @Test
    void aTopicsPageCountsAsUsageUnlessACrawlerAsks() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        Tab tab = anonymous().open("/schemes/" + id + "/topics/cats");
        stack.get("/schemes/" + id + "/topics/dogs", "User-Agent", "ExampleBot/1.0");

        tab.open("/schemes/" + id);

        expect(tab.find("section:has(h2:has-text('Usage')) dd").last()).hasText("1 html");
        expect(tab.role(AriaRole.LIST, "The most requested topics")).hasText("cats 1");
        tab.open("/schemes/" + id + "/usage").check("usage");
    }

    @Test
    void signingInAtTheProviderLeadsBackToThePageWithTheMappedRoles() {
        try (var provider = new IdentityProvider(stack)) {
            provider.expect("id-7", Map.of("name", "An Editor", "groups", List.of("steering committee")));
            Tab tab = anonymous().open("/schemes/starter/index?rootsOnly=true");

            tab.link("Sign in").click();

            expect(tab.find(".account")).containsText("An Editor");
            assertThat(tab.page.url()).isEqualTo(stack.url() + "/schemes/starter/index?rootsOnly=true");
            tab.follow(tab.link("Draft"));
            expect(tab.heading()).hasText("Draft");
            assertThat(Stack.problem(401, stack.get("/sign-in/callback?code=c&state=s")))
                    .contains("begun no sign-in");

            stayOnThePageOfSigningOut(tab);
            tab.follow(tab.button("Sign out"));
            expect(tab.link("Sign out at your identity provider too")).isVisible();
            tab.check("signed-out");
        }
    }

    /** It would go on to the provider at once. */
    private static void stayOnThePageOfSigningOut(Tab tab) {
        tab.page.route("**/sign-out", route -> {
            APIResponse answer = route.fetch();
            var headers = new HashMap<>(answer.headers());
            headers.remove("refresh");
            route.fulfill(new Route.FulfillOptions().setResponse(answer).setHeaders(headers));
        });
    }

    private static void send(Tab tab, String button) {
        tab.button(button).click();
        expect(tab.find("dialog h1")).hasText("Thank you");
    }
}
