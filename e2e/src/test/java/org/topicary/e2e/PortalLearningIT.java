package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;

class PortalLearningIT extends BrowserTest {
    @Test
    void aRunIsStartedBrowsedWithItsEvidenceAndMadeADraft() {
        String papers =
                LearningIT.collection(Client.of(stack, "admin", "admin"), BodyPublishers.ofString(LearningIT.PAPERS));
        Tab tab = signedIn("admin", "admin").open("/collections/" + papers);
        tab.follow(tab.link("Learning"));
        tab.find("[name=method]").selectOption("coverage");
        tab.check("learning");
        tab.button("Start the run").click();
        expect(tab.link("Browse the tree")).isVisible();
        tab.check("learning-job");
        tab.follow(tab.link("Browse the tree"));

        tab.find("summary:text('2 narrower terms')").click();
        tab.find(".learned .learned summary:text('2 narrower terms')").click();
        Locator theft = tab.find(".learned .learned .learned > li").last();
        expect(theft.locator("strong")).hasText("=<b>theft</b>");
        theft.locator("summary").click();
        expect(theft.locator(".why p")).hasText("3 of its 3 papers also have 'crime', which 17 have in all.");
        tab.check("learned-tree");

        tab.follow(tab.link("New terms of papers"));
        expect(tab.find(".list dd").nth(1)).hasText("fraud");
        tab.check("learned-papers");
        tab.follow(tab.link("Dropped terms"));
        expect(tab.find(".empty")).containsText("No term was dropped");
        tab.check("learned-dropped");
        tab.follow(tab.link("Scores"));
        tab.check("learned-scores");
        tab.follow(tab.link("Use it"));
        String scheme = Stack.newId("learned");
        tab.find("[name=scheme]").fill(scheme);
        tab.button("Make the draft").click();
        expect(tab.find(".callout.good")).containsText("holds 5 changes");
        tab.check("learned-handover");
        assertThat(tab.answer(tab.button("Delete the run"), false)).contains("Delete this run");
        tab.follow(tab.link("draft of " + scheme));
        expect(tab.find("main")).containsText("Add 'fraud' as a child of 'crime'");
        tab.open("/schemes/" + scheme).check("empty-scheme");
    }
}
