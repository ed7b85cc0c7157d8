package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Dialog;
import org.junit.jupiter.api.Test;

class PortalModelIT extends BrowserTest {
    @Test
    void aModelIsTrainedLookedAtPutIntoUseAndTakenBack() {
        String scheme = ModelIT.scheme(stack);
        String name = Stack.newId("model");
        Tab tab = signedIn("ada", "editor").open("/models");
        tab.page.onDialog(Dialog::accept);
        tab.find("[type=file]").setInputFiles(ModelIT.PAPERS);
        tab.find("[name=name]").fill(name);
        tab.find("[name=scheme]").selectOption(scheme);
        tab.check("models");
        tab.button("Train").click();

        tab.follow(tab.link("See how " + name + "@1 does"));
        expect(tab.find("tbody th")).hasText(new String[] {"this model", "this model", "untrained"});
        tab.button("Put into use").click();
        expect(tab.heading()).containsText("In use");
        tab.check("model");
        assertThat(stack.post("/api/v1/schemes/" + scheme + "/classify", "Flaky tests")
                        .body())
                .contains(name + "@1");

        tab.button("Go back to the untrained tagger").click();
        expect(tab.heading()).containsText("Published");
        tab.button("Delete").click();
        expect(tab.heading()).hasText("Models");
        expect(tab.find("main")).not().containsText(name);
    }
}
