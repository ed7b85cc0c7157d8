package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.collection.PaperCollection;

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
        tab.check("phrases");
        tab.button("Propose the ticked ones as topics").click();
        expect(tab.find(".callout.good")).containsText("1 phrase");

        tab.follow(tab.link("Volumes"));
        tab.find("summary").click();
        tab.button("Delete the collection").click();
        expect(tab.heading()).hasText("Collections");
        expect(tab.link("pet papers")).hasCount(0);
    }

    @Test
    void aPaperShowsItsAuthorsAffiliationsAndReferences() {
        var press = new Publisher(stack);
        press.add("a.jsonl", """
                {"title": "Cats", "citations": 0, "references": ["10.1/<b>x"], "authors": ["Bo", {"name": "Ada", "orcid": "0000-0002-1825-0097", "affiliation": "Cat <i>Lab</i>", "country": "FI"}]}
                {"title": "Dogs", "authors": ["Bo"]}""");
        Tab tab = signedIn(press.name, "publisher").open("/collections/pets/papers");

        expect(tab.find("main .entry").first()).containsText("0 citations");
        expect(tab.find("main .entry").last()).not().containsText("citation");
        expect(tab.find("main summary")).hasText(new String[] {"Authors and affiliations", "1 reference"});
        tab.find("main summary").all().forEach(Locator::click);
        expect(tab.link("ORCID 0000-0002-1825-0097")).isVisible();
        expect(tab.find("main details").first()).containsText("Cat Lab (Finland)");
        expect(tab.find("main details").last()).containsText("10.1/<b>x");
        tab.check("collection-paper-details");
    }

    @Test
    void aReportsFilesAndCountsFollowTheScreenAndAStalePageChangesNothing() throws IOException {
        var press = new Publisher(stack);
        press.add("a.csv", "id,title\n1,Cats\n2,Dogs\n3,Animals\n");
        Tab tab = signedIn(press.name, "publisher").open("/collections/pets/report");

        tab.role(AriaRole.CHECKBOX, "dogs").uncheck();
        assertThat(tab.download(tab.link("ONIX"))).contains(">cats<").doesNotContain(">dogs<");
        assertThat(tab.download(tab.link("CSV"))).containsPattern("dogs,.*,false,");
        expect(tab.link("3 with sub-topics")).isVisible();

        press.add("b.csv", "id,title\n4,Birds\n");
        tab.button("Submit the ticked topics").click();
        expect(tab.find(".notice")).containsText("changed since you read it");
        tab.wasRefusedWith(409);

        tab.follow(tab.find(".outline li:has(span:text-is('animals')) a").first());
        tab.follow(tab.button("Filter"));
        expect(tab.find("main header")).containsText("1 paper, tagged with animals itself");
        assertThat(tab.answer(tab.button("Remove: Animals"), false)).contains("'Animals'");
        assertThat(press.get("", PaperCollection.class).paperCount()).isEqualTo(4);
        tab.answer(tab.button("Remove: Animals"), true);
        expect(tab.find("main header")).containsText("0 papers, tagged with animals");

        tab.open("/collections");
        tab.find("[type=file]").setInputFiles(stack.file("more.csv", "title\nMice\n"));
        tab.field("Name").fill("pets");
        tab.button("Add the papers").click();
        expect(tab.find(".notice")).containsText("already have a collection");
        tab.wasRefusedWith(409);
    }

    @Test
    @RealData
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
        tab.follow(tab.link("Show all: Leading authors"));
        tab.follow(tab.link("Next page"));
        expect(tab.find("main .entry")).hasCount(100);
        tab.open("/collections/acm/papers?topic=semantic+web").check("collection-papers");
        tab.open("/collections/acm/phrases").check("collection-phrases");
    }
}
