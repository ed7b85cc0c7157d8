package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Dialog;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.collection.PaperCollection;

class PortalModelIT extends BrowserTest {
    @Test
    void aModelIsTrainedLookedAtPutIntoUseAndTakenBack() {
        String scheme = ModelIT.scheme(stack);
        String name = Stack.newId("model");
        Tab tab = signedIn("ada", "editor").open("/models");
        tab.page.onDialog(Dialog::accept);
        tab.find("[type=file]").first().setInputFiles(ModelIT.PAPERS);
        tab.find("[name=name]").first().fill(name);
        tab.find("[name=scheme]").first().selectOption(scheme);
        tab.check("models");
        tab.button("Train").click();
        expect(tab.link("See how " + name + "@1 does")).isVisible();
        tab.check("training");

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

    @Test
    void aModelIsTrainedOnACollectionTriedTrainedAgainAndImported() throws IOException {
        String scheme = ModelIT.scheme(stack);
        String name = Stack.newId("model");
        Client press = Client.of(stack, name, "publisher");
        press.upload("collections/archive/papers", BodyPublishers.ofFile(ModelIT.PAPERS));
        Tab tab = signedIn(name, "publisher").open("/models");

        tab.find("summary").first().click();
        tab.find("[name=collection]")
                .selectOption(
                        press.get("collections/archive", PaperCollection.class).id());
        tab.field("Its scheme").last().selectOption(scheme);
        tab.field("Call the model").fill(name);
        tab.button("Train on the collection").click();
        tab.follow(tab.link("See how " + name + "@1 does"));
        tab.field("Train again after").fill("25");
        tab.button("Save").click();
        expect(tab.find("[name=after][value='25']")).isVisible();
        Path exported = tab.page.waitForDownload(tab.link("Export")::click).path();
        tab.button("Train again now").click();
        expect(tab.find("main")).containsText(name + "@2 was added");

        tab.open("/models").find("summary").last().click();
        tab.find("[type=file]").last().setInputFiles(exported);
        tab.field("Import it as").fill(name + "-copy");
        tab.check("models-import");
        tab.button("Import").click();
        expect(tab.heading()).containsText(name + "-copy@1");

        tab.open("/tag").find("[name=scheme]").selectOption(scheme);
        tab.find("[name=model]").selectOption(name + "@1");
        tab.find("[name=title]").fill("Flaky tests in nightly builds");
        tab.button("Find its topics").click();
        tab.find(".reason summary").first().click();
        expect(tab.find(".reason").first())
                .containsText(Pattern.compile("linear \\d+%.*nearest training papers", Pattern.DOTALL));
        tab.check("tag-reasons");
    }
}
