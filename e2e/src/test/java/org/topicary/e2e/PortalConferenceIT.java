package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortalConferenceIT extends BrowserTest {
    @Test
    void anExportWithDecisionsOfItsOwnIsRefusedAndThenStagedWithThemNamed() throws IOException {
        String name = Stack.newId("posters");
        Path export = stack.file("submission.csv", "#,title,authors,decision\n1,Compilers,Author One,poster\n");
        Tab tab = signedIn("editor", "editor").open("/conferences");
        tab.find("[type=file]").setInputFiles(export);
        tab.field("Name").fill(name);
        tab.button("Stage and check").click();
        expect(tab.find("main")).containsText("No submission is accepted");
        expect(tab.heading()).hasText("Stopped work on " + name);
        tab.check("conference-stopped");

        tab.follow(tab.link("Back to the conferences"));
        tab.find("[type=file]").setInputFiles(export);
        tab.field("Name").fill(name);
        tab.find("summary").click();
        tab.field("Also accept").fill("poster");
        tab.check("conferences-options");
        tab.button("Stage and check").click();
        expect(tab.find(".remarks")).containsText("read as acceptance: 1 \"poster\"");
        assertThat(tab.answer(tab.button("Discard the upload"), true)).contains(name, "1 paper");
        expect(tab.heading()).hasText("Conferences");
    }

    @Test
    void anEditorStagesPublishesAndExploresAConference() throws IOException {
        String name = Stack.newId("demo");
        Tab tab = signedIn("editor", "editor").open("/conferences");
        Path namesake = stack.file(
                "organisers.csv",
                "first name,last name,affiliation,role\nAuthor,One,Institute " + name + ",Treasurer\n");
        try (Stream<Path> files = Files.list(ConferenceIT.EXAMPLE)) {
            tab.find("[type=file]")
                    .setInputFiles(Stream.concat(files, Stream.of(namesake)).toArray(Path[]::new));
        }
        tab.field("Name").fill(name);
        tab.field("Title").fill("The <b>Demo</b> Conference");
        tab.check("conferences");
        tab.button("Stage and check").click();
        expect(tab.find(".remarks")).containsText("3 are accepted");
        tab.check("conference-report");

        tab.button("Publish").click();
        expect(tab.link("Chair Alpha")).isVisible();
        expect(tab.heading()).hasText("The <b>Demo</b> Conference");
        expect(tab.find("main")).containsText(stack.url() + "/conferences/" + name);
        tab.check("conference");
        tab.follow(tab.link("Programme"));
        tab.check("conference-programme");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stack.json(stack.get("/api/v1/conferences/" + name))
                        .path("ready")
                        .asBoolean());
        tab.follow(tab.link("A SPARQL engine for linked data on phones"));
        expect(tab.find(".chip").first()).isVisible();
        tab.check("conference-paper");
        tab.follow(tab.link("Author Four"));
        expect(tab.find("main")).containsText("Placeholder Labs, Inc.");
        tab.check("conference-person");
        tab.field("The address of its page").fill("Author Five");
        tab.button("Merge").click();
        tab.showsMistakeAt(tab.field("The address of its page"), "Author Five");

        tab.open("/conferences/" + name + "/papers?topic=semantic+web");
        expect(tab.find("main strong")).hasCount(2);
        tab.check("conference-papers");
        tab.open("/conferences/" + name + "/committee");
        expect(tab.link("Reviewer Gamma")).isVisible();
        tab.check("conference-committee");
        tab.open("/organisations?conference=" + name + "&topic=semantic+web");
        expect(tab.link("Sample Institute")).isVisible();
        tab.check("organisations");
        tab.follow(tab.link("Roles"));
        expect(tab.link(name)).isVisible();
        tab.check("roles");

        tab.follow(tab.link("Duplicates"));
        Locator pair = tab.find(".list > li:has-text('Institute " + name + "')").first();
        tab.check("duplicates");
        String decided = pair.getByText("Keep apart").getAttribute("value");
        pair.getByText("Keep apart").click();
        expect(tab.find("button[name=separate][value='" + decided + "']")).hasCount(0);
        tab.follow(tab.link("Distinct"));
        expect(pair).containsText("decided by editor");

        tab.open("/conferences/" + name).find("summary").click();
        tab.button("Withdraw the conference").click();
        expect(tab.heading()).hasText("Conferences");
    }
}
