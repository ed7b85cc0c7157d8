package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PortalCollectionIT extends BrowserTest {
    @Test
    void aPublisherUploadsPapersAndSubmitsTheTopicsOfAVolume() throws IOException {
        String scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs", "birds"));
        Tab tab = signedIn(Stack.newId("press"), "publisher").open("/collections");
        tab.find("[type=file]").setInputFiles(stack.file("pets.csv", CollectionIT.PAPERS));
        tab.field("Name").fill("pet papers");
        tab.field("Scheme").selectOption(scheme);
        tab.button("Add the papers").click();
        expect(tab.find("#job")).containsText("6 papers added");
        tab.check("collection-added");

        tab.follow(tab.link("Open the collection"));
        tab.follow(tab.link("The 2nd Pet Workshop"));
        tab.role(AriaRole.CHECKBOX, "dogs").uncheck();
        tab.pick(tab.field("Add a topic"), "birds");
        tab.button("Submit the ticked topics").click();
        expect(tab.find(".callout.good")).containsText("Submitted");
        assertThat(tab.download(tab.link("ONIX"))).contains(">cats<", ">birds<").doesNotContain(">dogs<");

        tab.follow(tab.link("Papers"));
        expect(tab.find("main strong").nth(4)).hasText("Cats <b>and</b> fish");
        tab.follow(tab.link("Missing phrases"));
        tab.role(AriaRole.CHECKBOX, "house pets").check();
        tab.button("Propose the ticked ones as topics").click();
        expect(tab.find(".callout.good")).containsText("1 phrase");

        tab.follow(tab.link("Volumes"));
        tab.find("summary").click();
        tab.button("Delete the collection").click();
        expect(tab.heading()).hasText("Collections");
        expect(tab.link("pet papers")).hasCount(0);
    }

    @Test
    void realProceedingsHaveReportsRecommendationsAndCharts() {
        stack.needProceedings();
        Tab tab = signedIn("admin", "admin").open("/collections");
        tab.check("collections");
        tab.follow(tab.link("acm"));
        tab.check("collection");

        tab.open("/collections/acm/report?volume=recsys-2019").check("collection-report");
        tab.follow(tab.link("Similar volumes"));
        expect(tab.find("main h2").first()).containsText("recsys");
        tab.check("collection-similar");

        tab.open("/collections/acm/trends?from=2000&until=2019&topic=machine+learning&other=privacy");
        expect(tab.find(".chart rect")).hasCount(40);
        expect(tab.link("deep learning").first()).isVisible();
        tab.check("collection-trends");
        tab.open("/collections/acm/papers?topic=semantic+web").check("collection-papers");
        tab.open("/collections/acm/phrases").check("collection-phrases");
    }
}
