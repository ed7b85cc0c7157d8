package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortalExploreIT extends BrowserTest {
    private static final String SEMANTIC_WEB = "/schemes/cso/topics/semantic_web";

    @Test
    void searchingByKeyboardLeadsToATopicAndItsViews() {
        stack.needCso();
        Tab tab = anonymous().open("/");
        tab.check("home");

        tab.press("/");
        tab.page.keyboard().type("ontology maping");
        expect(tab.find("[role=option]").first()).containsText("ontology mapping");
        tab.check("suggestions");
        expect(tab.find("[role=listbox]")).isHidden();
        tab.press("ArrowDown");
        expect(tab.find("[role=listbox]")).isVisible();
        tab.press("ArrowDown", "Enter");

        expect(tab.heading()).containsText("ontology");
        assertThat(tab.page.url()).containsPattern("/schemes/[^/]+/topics/ontology");
        tab.follow(tab.link("Detailed"));
        expect(tab.find("tbody")).containsText("alternative label of");
        expect(tab.find("tbody")).containsText("child of");
        tab.check("topic-detailed");
        tab.open(SEMANTIC_WEB).check("topic");
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        tab.check("topic-dark");
        tab.open("/schemes/cso/audit?kind=redundant_link").check("audit-dark");
    }

    @Test
    void aTopicReadsWithoutScriptsAndHasBreadcrumbsForEachParent() {
        stack.needCso();
        JsonNode topic = Stack.json(stack.get("/api/v1/schemes/cso/topic?label=semantic+web"));
        Tab tab = withoutScripts().open("/schemes/cso");

        tab.field("Search this scheme").fill("semantic web");
        tab.press("Enter");
        tab.follow(tab.find("a[href='" + SEMANTIC_WEB + "']"));

        assertThat(tab.find(".trails li:last-child").allTextContents())
                .isEqualTo(topic.path("parents").findValuesAsText("label"));
        assertThat(tab.find("main .columns a").allTextContents())
                .containsAll(topic.path("children").findValuesAsText("label"));
        expect(tab.link("Semantic Web").first()).hasAttribute("href", Pattern.compile("/wiki/Semantic_Web"));
    }

    @Test
    void aSchemeShowsItsTopTopicsItsIndexAndItsFiles() throws IOException {
        stack.needCso();
        Tab tab = anonymous().open("/schemes/cso");
        expect(tab.find(".cards h3 a").first()).hasText("computer science");
        tab.check("scheme");

        tab.follow(tab.link("Topics"));
        String first = tab.find(".columns li").first().textContent();
        tab.follow(tab.link("Next page"));
        expect(tab.find(".columns li").first()).not().hasText(first);
        tab.check("index");

        assertThat(tab.open("/schemes/starter").download(tab.link("Turtle, as SKOS")))
                .contains("skos:prefLabel");
        tab.open("/search?q=neural+netwrks").check("search");
    }

    @Test
    void releasesAreComparedAndAnOldOneStaysReadable() {
        String id = Loads.text(stack, Schemes.turtle("animals", "cats", "dodos"));
        Loads.text(stack, id, Schemes.turtle("animals", "cats", "okapis"));
        Tab tab = anonymous().open("/schemes/" + id + "/releases");
        tab.check("releases");

        tab.follow(tab.link("Since 1.0"));
        expect(tab.find("td del").first()).containsText("dodos");
        expect(tab.find("td ins").first()).containsText("okapis");
        tab.check("changes");

        tab.follow(tab.link("Releases"));
        tab.follow(tab.link("1.0"));
        tab.follow(tab.link("Browse it"));
        tab.follow(tab.link("dodos"));
        expect(tab.heading()).hasText("dodos");
        expect(tab.find(".pinned")).containsText("release 1.0");
    }

    @Test
    void thePathFinderDrawsWhatTheApiFinds() {
        stack.needCso();
        JsonNode first = Stack.json(stack.get("/api/v1/schemes/cso/paths?from=deep+learning&to=blockchain"))
                .path(0);
        Tab tab = anonymous().open("/schemes/cso/paths");
        tab.check("paths-empty");

        tab.pick(tab.role(AriaRole.COMBOBOX, "From"), "deep learning");
        tab.role(AriaRole.COMBOBOX, "To").fill("blockchian ledgers");
        tab.press("Enter");
        expect(tab.find(".callout")).containsText("no topic “blockchian ledgers”");
        tab.page.waitForLoadState();
        tab.pick(tab.role(AriaRole.COMBOBOX, "To"), "blockchain");
        tab.press("Enter");

        expect(tab.find(".diagram .marked")).hasCount(2);
        assertThat(tab.find(".diagram title").allTextContents()).containsAll(first.findValuesAsText("label"));
        assertThat(tab.find(".walks li:first-child a").allTextContents()).isEqualTo(first.findValuesAsText("label"));
        boolean up = Stack.json(stack.get("/api/v1/schemes/cso/topic?label=deep+learning"))
                .path("parents")
                .findValues("iri")
                .contains(first.at("/topics/1/iri"));
        expect(tab.find(".walks .relation").first()).hasText(up ? "child of" : "parent of");
        tab.check("paths");

        expect(tab.find("main [role=status]")).hasText("Showing 20 of 23 paths");
        tab.follow(tab.link("Next page"));
        expect(tab.find(".walks li")).hasCount(3);
    }

    @Test
    void theAuditDrawsEachFindingWithTheLinkInQuestion() {
        stack.needCso();
        Tab tab = anonymous().open("/schemes/cso/audit");
        tab.check("audit");

        tab.follow(tab.find(".chip:has-text('Transitivity error')"));

        expect(tab.find(".finding")).hasCount(10);
        for (Locator finding : tab.find(".finding").all()) {
            expect(finding.locator(".marked")).hasCount(2);
            expect(finding.locator(".questioned")).hasCount(1);
        }
        tab.check("audit-kind");
    }

    @Test
    void cyclesOrphansAndNamesakesAreDrawnToo() {
        String id =
                Loads.text(stack, "id,label,parent\n1,birds,\n2,hen,3\n3,egg,2\n4,sea birds,\n5,twin,1\n6,twin,1\n");
        Tab tab = anonymous().open("/schemes/" + id + "/audit");

        expect(tab.find(".finding:has(h2:has-text('Cycle')) .arrow")).hasCount(2);
        expect(tab.find(".finding:has(h2:has-text('Orphan')) .proposed")).hasCount(1);
        expect(tab.find(".finding:has(h2:has-text('Clashing')) .marked")).hasCount(2);
        tab.check("audit-faults");
        expect(tab.open("/schemes/" + id + "/topics?iri=hen").find(".trails")).hasText("egg");
    }

    @Test
    void aWrongAddressGivesAPageThatSaysWhy() {
        Tab tab = anonymous();

        for (String address : List.of("/nothing", "/schemes/none/paths", "/schemes/starter/topics/unheard-of")) {
            expect(tab.open(address).heading()).hasText("Not found");
            tab.wasRefusedWith(404);
        }
        expect(tab.find(".lead")).containsText("no topic 'unheard-of'");
        tab.check("not-found");
    }

    @Test
    void aLongIndexHasLetters() {
        String[] topics = IntStream.range(0, 400)
                .mapToObj(i -> (i < 350 ? "bee" : "wasp") + i)
                .toArray(String[]::new);
        Tab tab = anonymous().open("/schemes/" + Loads.text(stack, Schemes.turtle("animals", topics)) + "/index");

        expect(tab.find("[aria-label=Letters] a")).hasText(new String[] {"A", "B", "W"});
        tab.follow(tab.link("W"));
        expect(tab.find(".columns li").first()).hasText("wasp350");
    }

    @Test
    void aFormsPageIsAskedForOnceAndBackLeadsToThePageBefore() {
        Tab tab = anonymous().open("/schemes/starter/paths");
        var asked = new ArrayList<String>();
        tab.page.onRequest(request -> asked.add(request.url()));

        tab.role(AriaRole.COMBOBOX, "From").fill("deep learning");
        tab.role(AriaRole.COMBOBOX, "To").fill("machine learning");
        tab.press("Enter");
        expect(tab.find(".diagram .marked")).hasCount(2);
        assertThat(asked).filteredOn(address -> address.contains("/paths")).containsExactly(tab.page.url());

        tab.page.evaluate("history.back()");
        expect(tab.find(".diagram")).hasCount(0);
        expect(tab.heading()).isVisible();
    }
}
